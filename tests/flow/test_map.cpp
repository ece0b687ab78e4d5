#include "core/design/design_file.h"
#include "core/flow/map.h"
#include "tests/support/helpers.h"

#include <random>

using namespace dotcell;

/// The map is held to what the eye would see, by comparing every box and line with every other.
class TestMap : public QObject
{
    Q_OBJECT

    static FlowMap mapped(const Design &design)
    {
        return mapOf(design, Flow(design), must(resolveHardware(design.hardware)).module, 0,
                     [](const QString &text) { return 8.0 * static_cast<double>(text.size()); });
    }

    static Design randomFlow(unsigned seed)
    {
        std::mt19937 random(seed);
        const auto below = [&random](size_t count) { return static_cast<int>(random() % count); };
        const int count = 2 + below(seed % 10 == 0 ? 90 : 20);
        const auto action = [&] {
            Action acts(1 + below(5) / 4);
            for (Act &act : acts) {
                act.move = std::array{Move::Go, Move::Go, Move::Open, Move::Open, Move::Back}[below(5)];
                act.screen = QString::number(below(count + 1));
            }
            if (acts.size() > 1)
                acts.front().when = {{"level", {.min = below(100)}}};
            return acts;
        };
        Design design{.hardware = {.module = seed % 2 == 0 ? "HD44780-16x2" : "HD44780-20x4"}};
        for (int index = 0; index < count; ++index) {
            Screen &screen = design.screens.emplace_back(Screen{QString::number(index)});
            for (int links = below(4); links > 0; --links)
                screen.on[namesOf<Event>()[below(eventCount)]] = action();
            Menu menu;
            for (int items = below(3) == 0 ? below(7) : 0; items > 0; --items)
                menu.items.push_back({.action = below(3) == 0 ? Action() : action()});
            screen.elements.push_back({0, 0, menu});
        }
        if (seed % 3 == 0)
            design.idle = {1000, action()};
        return design;
    }

    static std::vector<QRectF> linesOf(const MapArrow &arrow)
    {
        std::vector<QRectF> lines;
        for (size_t index = 1; index < arrow.path.size(); ++index)
            lines.push_back(
                QRectF(arrow.path[index - 1], arrow.path[index]).normalized().adjusted(-0.1, -0.1, 0.1, 0.1));
        return lines;
    }

    static bool meet(const std::vector<QRectF> &some, const std::vector<QRectF> &others)
    {
        return std::any_of(some.begin(), some.end(), [&others](const QRectF &one) {
            return std::any_of(others.begin(), others.end(),
                               [&one](const QRectF &other) { return one.intersects(other); });
        });
    }

    static QString tangleIn(const FlowMap &map, bool linesMayCross = false)
    {
        std::vector<QRectF> cards;
        for (const MapCard &card : map.cards) {
            if (meet({card.box}, cards))
                return "a card covers " + card.title;
            cards.push_back(card.box.adjusted(1, 1, -1, -1));
        }
        const auto labelsOf = [&map](const MapArrow &arrow) {
            return std::vector{map.labelBox(arrow), arrow.isJump() ? map.destinationBox(arrow) : QRectF()};
        };
        for (const MapArrow &arrow : map.arrows) {
            const QString title = "an arrow of " + map.cards[arrow.card].title;
            if (meet(linesOf(arrow), cards) || meet(labelsOf(arrow), cards))
                return title + " meets a card";
            for (const MapArrow &other : map.arrows) {
                if (&other != &arrow &&
                    (meet(linesOf(arrow), labelsOf(other)) || meet(labelsOf(arrow), labelsOf(other))))
                    return title + " meets a label";
                const bool mayJoin =
                    linesMayCross || (arrow.to() == other.to() && arrow.other == other.other);
                if (&other != &arrow && !mayJoin && meet(linesOf(arrow), linesOf(other)))
                    return title + " crosses another";
            }
        }
        return {};
    }

    /// Whether each link has one arrow, which either names its screen or runs from card to card.
    static bool showsEveryLink(const Design &design, const FlowMap &map)
    {
        const Flow flow(design);
        std::vector<int> arrowsOfLink(flow.links().size());
        for (const MapArrow &arrow : map.arrows) {
            for (const int link : arrow.links) {
                const ScreenLink &shown = flow.links()[link];
                arrowsOfLink[link] +=
                    shown.to == arrow.to() && shown.from() == map.cards[arrow.from()].screen ? 1 : 0;
            }
            const auto touches = [&map](int card, QPointF end) {
                return map.cards[card].box.adjusted(-1, -1, 1, 1).contains(end);
            };
            if (arrow.isJump()
                    ? arrow.destinationWidth == 0
                    : !touches(arrow.card, arrow.path.front()) || !touches(arrow.other, arrow.path.back()))
                return false;
        }
        return std::all_of(arrowsOfLink.begin(), arrowsOfLink.end(), [](int count) { return count == 1; });
    }

private Q_SLOTS:
    void noDesignIsTangled()
    {
        for (unsigned seed = 0; seed < 60; ++seed) {
            const Design design = randomFlow(seed);
            const FlowMap map = mapped(design);
            QVERIFY2(tangleIn(map).isEmpty(),
                     qPrintable(QString("seed %1: %2").arg(seed).arg(tangleIn(map))));
            QVERIFY2(showsEveryLink(design, map), qPrintable(QString("seed %1").arg(seed)));
        }
        for (const QString &path : examplePaths())
            QCOMPARE(tangleIn(mapped(must(loadDesign(path)))), "");
    }

    void aRingKeepsItsOrderAndEveryArrow()
    {
        const FlowMap map =
            mapped(designOf("HD44780-16x2", "'screens':[{'name':'a','on':{'down':'b','up':'c'}},"
                                            "{'name':'b','on':{'down':'c','cw':'c','up':'a'}},"
                                            "{'name':'c','on':{'down':'a','up':'b'}}]"));
        QCOMPARE(map.cards[0].box.topLeft(), QPointF(0, 0));
        QCOMPARE(map.cards[1].box.top(), 0);
        QCOMPARE(map.cards[2].box.top(), 0);
        QVERIFY(map.cards[1].box.left() < map.cards[2].box.left());
        QStringList labels;
        for (const MapArrow &arrow : map.arrows)
            labels << arrow.label + (arrow.isJump() ? " to " + arrow.destination : "");
        QCOMPARE(labels, QStringList({"Up", "Down", "Up", "Down, Turn right", "Up", "Down"}));
    }

    void aMovedCardStaysAndLeavesTheOthersAlone()
    {
        for (unsigned seed = 0; seed < 30; ++seed) {
            Design design = randomFlow(seed);
            const FlowMap before = mapped(design);
            design.screens[1].mapPosition = before.cards[0].box.topLeft().toPoint() + QPoint(9, 9);
            const FlowMap after = mapped(design);
            QCOMPARE(after.cards[1].box.topLeft(), QPointF(9, 9));
            QVERIFY(!after.cards[0].box.intersects(after.cards[1].box));
            for (size_t card = 2; card < after.cards.size(); ++card) {
                const QRectF &old = before.cards[card].box;
                QCOMPARE(after.cards[card].box == old, !old.intersects(after.cards[1].box));
            }
            QVERIFY(showsEveryLink(design, after));
        }
    }

    void anArrowToAMovedCardGoesRoundWhatLiesBetween()
    {
        Design design = designOf(
            "HD44780-16x2", "'screens':[{'name':'a','on':{'up':'b','down':'c'}},{'name':'b'},{'name':'c'}]");
        for (const QPoint place :
             {QPoint(900, 0), QPoint(900, -300), QPoint(-500, 0), QPoint(0, 300), QPoint(0, -200)}) {
            design.screens[2].mapPosition = place;
            QCOMPARE(tangleIn(mapped(design), true), "");
        }
    }

    void aLongChainAndLooseScreensAreFolded()
    {
        for (const bool isChain : {true, false}) {
            Design design{.hardware = {.module = "HD44780-16x2"}};
            for (int index = 0; index < 500; ++index) {
                design.screens.push_back({QString::number(index)});
                if (isChain)
                    design.screens.back().on["ok"] = goTo(QString::number((index + 1) % 500));
            }
            const QRectF bounds = mapped(design).bounds();
            QVERIFY(bounds.width() < 3 * bounds.height() && bounds.height() < 2 * bounds.width());
        }
    }
};

QTEST_GUILESS_MAIN(TestMap)
#include "test_map.moc"
