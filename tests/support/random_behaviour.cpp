#include "tests/support/random_behaviour.h"

#include "tests/support/exported_firmware.h"

namespace dotcell {

namespace {

LocalText shared(const QString &text)
{
    return {{allLanguages, text}};
}

class Maker
{
public:
    Maker(RandomDesigns &random, const Hardware &hardware)
        : mRandom(random), mHardware(hardware), mDesign(random.design(hardware))
    {
    }

    Design make()
    {
        addVariables();
        mDesign.events = QStringList{"brew", "long"};
        if (chance(50))
            mDesign.decimalMark = {{"en", "."}, {"xx", ","}};
        mDesign.components["corner"].elements = {{0, 0, Text{shared("{g0}")}, 0, condition()},
                                                 {0, 1, Choice{"flag"}, 0, maybeCondition()}};
        for (int more = mRandom.number(0, 2); more > 0; --more)
            mDesign.screens.push_back({QString("more%1").arg(more)});
        for (Screen &screen : mDesign.screens)
            fill(screen);
        mDesign.on = handlers();
        if (chance(50))
            mDesign.idle = {mRandom.number(300, 3000), action(), chance(50) ? 1000 : 0,
                            chance(50) ? 2000 : 0};
        if (chance(50))
            mDesign.panel = {"n0", "flag"};
        dropFaultyElements(mDesign, mHardware);
        return mDesign;
    }

private:
    bool chance(int percent) { return mRandom.number(1, 100) <= percent; }
    QString oneOf(const QStringList &names)
    {
        return names[mRandom.number(0, static_cast<int>(names.size()) - 1)];
    }
    QString anyNumber() { return oneOf({"n0", "n1", "tenths", "time", "mode", "flag", "tongue", "hex"}); }
    QString anyValue() { return chance(20) ? "name" : anyNumber(); }

    int valueOf(const QString &name)
    {
        const Bounds range = mDesign.rangeOf(mDesign.variables[name]);
        return mRandom.number(range.min, range.max);
    }

    void addVariables()
    {
        QMap<QString, Variable> &all = mDesign.variables;
        all["tenths"] = {.min = -55, .max = 130, .sample = 15, .decimals = 1, .unit = shared("°")};
        all["time"] = {.min = chance(20) ? -90 : mRandom.number(0, 70),
                       .max = mRandom.number(100, 4000),
                       .sample = 95,
                       .format = static_cast<NumberFormat>(mRandom.number(2, 6))};
        all["hex"] = {.max = 255, .sample = 171, .format = NumberFormat::Hex};
        all["mode"] = {.min = 1,
                       .max = 3,
                       .sample = 2,
                       .labels = {shared("A"), {{"en", "Eco"}, {"xx", "Öko"}}, shared("{g1}b")}};
        all["flag"] = {.type = VariableType::Flag};
        all["tongue"] = {.type = VariableType::Language, .sample = mRandom.number(0, 1)};
        all["name"] = {.type = VariableType::Text, .length = 4, .characters = "Ж", .sampleText = "Bo"};
        all["files"] = {.type = VariableType::List, .length = mRandom.number(4, 30), .characters = "€"};
        for (Variable &variable : all) {
            variable.step =
                variable.type == VariableType::Number && variable.labels.empty() ? mRandom.number(1, 7) : 1;
            variable.wrap = variable.type == VariableType::Number && chance(40);
            variable.live = chance(30);
            variable.keep = variable.type != VariableType::List && chance(50);
        }
    }

    Condition condition()
    {
        Condition when;
        for (int terms = mRandom.number(1, 2); terms > 0; --terms) {
            const QString name = chance(40) ? "flag" : anyNumber();
            const int value = valueOf(name);
            when[name] = name == "flag" ? Bounds{value, value}
                         : chance(50)   ? Bounds{.min = value}
                                        : Bounds{.max = value};
        }
        return when;
    }

    Condition maybeCondition() { return chance(30) ? condition() : Condition(); }

    Action action()
    {
        Action acts(mRandom.number(1, 2));
        for (Act &act : acts) {
            act.when = &act == &acts.back() ? maybeCondition() : condition();
            act.reset = chance(10);
            if (const QString name = anyNumber(); chance(25))
                act.set[name] = valueOf(name);
            if (chance(10))
                act.set["name"] = QString("Жo");
            if (chance(25))
                act.add[anyNumber()] = mRandom.number(-9, 9);
            if (chance(40))
                act.call = oneOf({"start", "stop"});
            act.move = chance(40) ? Move::Open : static_cast<Move>(mRandom.number(0, 3));
            if (act.move == Move::Go || act.move == Move::Open)
                act.screen =
                    mDesign.screens[mRandom.number(0, static_cast<int>(mDesign.screens.size()) - 1)].name;
        }
        return acts;
    }

    Handlers handlers()
    {
        Handlers on;
        for (const QString &event : mDesign.eventNames()) {
            if (chance(15))
                on[event] = action();
        }
        return on;
    }

    Menu menu()
    {
        const Module &module = mHardware.module;
        Menu menu{chance(30) ? "item" : "", module.columns - mRandom.number(0, 2),
                  mRandom.number(1, module.rows()), oneOf({">", ">", "", "{g2} "})};
        menu.wrap = chance(40);
        menu.arrows = chance(40);
        menu.scroll = chance(50);
        if (chance(20)) {
            menu.list = "files";
            menu.action = action();
            return menu;
        }
        for (int count = mRandom.number(1, 5); count > 0; --count) {
            MenuItem item{shared(menu.scroll && chance(40) ? "A label far too long for its row"
                                                           : oneOf({"Go", "Zé", "x"}))};
            if (chance(70))
                (chance(80) ? item.edit : item.show) = anyValue();
            if (chance(40))
                item.action = action();
            item.when = maybeCondition();
            menu.items.push_back(item);
        }
        return menu;
    }

    Element field(int row, int column)
    {
        const Element::Body bodies[] = {NumberField{anyNumber()}, Choice{"mode"}, Bar{anyNumber()},
                                        TextField{"name", mRandom.number(2, 5), Align::Right, true},
                                        BigNumber{.variable = "time", .digits = 5, .style = BigStyle::Slim}};
        const int kind = mRandom.number(0, 4);
        return {row, column, bodies[kind], chance(10) ? 200 : 0, maybeCondition(), kind < 4 && chance(80)};
    }

    void fill(Screen &screen)
    {
        const Module &module = mHardware.module;
        std::vector<Element> first;
        if (chance(60))
            first.push_back({0, 0, menu(), 0, maybeCondition()});
        for (int row = 0; row < module.rows(); ++row) {
            first.push_back(field(row, module.columns / 2));
            first.push_back(field(row, 0));
        }
        first.push_back({module.rows() - 1, module.columns - 4, ComponentUse{"corner"}, 0, maybeCondition()});
        for (Element &element : screen.elements)
            element.when = maybeCondition();
        screen.elements.insert(screen.elements.begin(), first.begin(), first.end());
        screen.dwellMs = mRandom.number(200, 4000);
        screen.on = handlers();
        if (chance(20))
            screen.showWhen = condition();
    }

    RandomDesigns &mRandom;
    const Hardware &mHardware;
    Design mDesign;
};

} // namespace

Design workingDesign(RandomDesigns &random, const Hardware &hardware)
{
    return Maker(random, hardware).make();
}

} // namespace dotcell
