#include "app/studio/document/play_session.h"
#include "app/studio/flow/map_view.h"
#include "core/design/design_file.h"
#include "core/flow/wording.h"
#include "tests/support/studio_driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>

using namespace dotcell;

class TestFlowMap : public StudioTest
{
    Q_OBJECT

    MapView *view() const { return window().findChild<MapView *>(); }
    const Design &design() const { return workspace().design(); }

    /// With the map alone.
    void open(const QString &screens, const QString &members = {})
    {
        window().resize(1366, 768);
        begin(designOf("HD44780-16x2", members + "'screens':[" + screens + ']'));
        trigger("Flow Map");
        QVERIFY(canvas()->isVisible() && view()->isVisible());
        press("Canvas Beside the Map");
        settle();
    }

    void openProduct()
    {
        open("{'name':'home','on':{'ok':{'open':'menu'}},'elements':[{'type':'number','variable':'level'}]},"
             "{'name':'menu','elements':[{'type':'menu','items':[{'label':'Clean','do':{'"
             "call':'clean'}},"
             "{'label':'Level','edit':'level'}]}]},{'name':'about'}",
             "'variables':{'level':{'type':'number'}},");
    }

    void settle() const
    {
        view()->model().refresh();
        view()->repaint();
        QTRY_VERIFY(view()->isSettled());
    }

    const MapCard &card(const QString &name) const
    {
        view()->model().refresh();
        return view()->map().cards.at(design().findScreen(name).value_or(-1));
    }

    QPoint pixelOf(QPointF point) const { return view()->camera().transform().map(point).toPoint(); }
    QPoint pictureOf(const QString &name) const
    {
        return pixelOf(view()->map().thumbnailBox(card(name)).center());
    }
    QPoint handle(const QString &name) const { return pixelOf(handleOf(card(name), -1)); }
    QPoint row(const QString &name, int index) const { return pixelOf(card(name).rowBox(index).center()); }
    QPoint emptySpace() const { return {view()->width() - 220, 60}; }

    QPoint label(const QString &text) const
    {
        view()->model().refresh();
        for (const MapArrow &arrow : view()->map().arrows) {
            if (arrow.label == text)
                return pixelOf(view()->map().labelBox(arrow).center());
        }
        return {};
    }

    void dragOnMap(QPoint from, QPoint to) const { drag(view(), {from, (from + to) / 2, to}); }

    void pick(const QString &box, const QString &entry) const
    {
        auto *combo = find<QComboBox>(box);
        QVERIFY(combo->isVisible());
        combo->setCurrentText(entry);
        Q_EMIT combo->activated(combo->currentIndex());
    }

    QString links() const
    {
        QStringList lines;
        for (const Flow flow(design()); const ScreenLink &link : flow.links())
            lines << (link.from() < 0 ? "*" : design().screens[link.from()].name) + '/' +
                         Wording(design()).link(link);
        return lines.join('|');
    }

    QImage thumbnail(const QString &name) const
    {
        settle();
        return view()
            ->grab(view()->camera().transform().mapRect(view()->map().thumbnailBox(card(name))).toRect())
            .toImage();
    }

private Q_SLOTS:
    void aDragFromAScreenLinksItOnAFreeKey()
    {
        openProduct();
        const QString before = saved();
        dragOnMap(handle("home"), pictureOf("about"));
        QCOMPARE(links(), "home/Down: go to about|home/OK: open menu");
        dragOnMap(handle("about"), pictureOf("home"));
        QCOMPARE(links(), "home/Down: go to about|home/OK: open menu|about/Back: go to home");
        QCOMPARE(undoSteps(), 2);
        workspace().document().undoStack().setIndex(0);
        QCOMPARE(saved(), before);
    }

    void aDragFromARowIntoEmptySpaceMakesItsScreen()
    {
        openProduct();
        const QString before = saved();
        dragOnMap(row("menu", 0), emptySpace());
        QCOMPARE(links(), "home/OK: open menu|menu/Clean: call clean, open clean");
        QCOMPARE(workspace().screen().name, "clean");
        QVERIFY(card("clean").box.adjusted(-2, 0, 0, 0).contains(view()->camera().toPlane(emptySpace())));
        trigger("Undo");
        QCOMPARE(saved(), before);
        QCOMPARE(card("about").screen, 2);
    }

    void aRowOfAComponentIsLinkedInTheComponent()
    {
        open("{'name':'a','elements':[{'type':'component','name':'c'}]},{'name':'b'}",
             "'components':{'c':{'elements':[{'type':'menu','items':[{'label':'x'}]}]}},");
        dragOnMap(row("a", 0), pictureOf("b"));
        QCOMPARE(std::get<Menu>(design().components["c"].elements[0].body).items[0].action.at(0).screen, "b");
    }

    void theBarChangesAChosenLink()
    {
        openProduct();
        QTest::mouseClick(view(), Qt::LeftButton, {}, label("OK"));
        pick("Key of the link", "Timeout");
        pick("Kind of link", "goes to");
        pick("Screen of the link", "about");
        QCOMPARE(links(), "home/After 3 s: go to about");
        expectToType("brew");
        pick("Key of the link", "New Key…");
        QCOMPARE(links(), "home/brew: go to about");
        QCOMPARE(design().events, QStringList{"brew"});
        press("Delete Link");
        QVERIFY(design().screens[0].on.isEmpty());
        QVERIFY(!find("Key of the link")->isVisible());
    }

    void aLinkWithAConditionLeavesItsKeyForAnother()
    {
        openProduct();
        QTest::mouseClick(view(), Qt::LeftButton, {}, label("OK"));
        QTest::mouseClick(find("Condition of the link"), Qt::LeftButton);
        QWidget *variable = find("Variable to test", QApplication::activePopupWidget());
        variable->setFocus();
        QTest::keyClicks(variable, "ready");
        QTest::keyClick(variable, Qt::Key_Return);
        press("Done", QApplication::activePopupWidget());
        settle();
        dragOnMap(handle("home"), pictureOf("about"));
        QCOMPARE(links(), "home/OK, when ready is On: open menu|home/OK: open about");
        QCOMPARE(view()->map().arrows.at(view()->chosenArrow()).condition, "otherwise");
    }

    void anArrowIsDraggedElsewhereAndDeletedWithoutItsCall()
    {
        open("{'name':'a','on':{'up':{'call':'beep','go':'gone'},'down':'b'}},{'name':'b'}");
        dragOnMap(label("Up"), emptySpace());
        QCOMPARE(design().screens.back().name, "gone");
        dragOnMap(label("Up"), pictureOf("b"));
        QCOMPARE(links(), "a/Up: call beep, go to b|a/Down: go to b");
        key(Qt::Key_Delete);
        QCOMPARE(Wording(design()).action(design().screens[0].on["up"]), "call beep");
        QCOMPARE(design().screens.size(), 3);
    }

    void aMovedScreenIsKeptUndoneAndTidied()
    {
        openProduct();
        const QRectF automatic = card("menu").box;
        const QRectF home = card("home").box;
        dragOnMap(pictureOf("menu"), pictureOf("menu") + QPoint(150, -120));
        const QPointF moved = automatic.topLeft() + QPointF(150, -120) / view()->camera().zoom();
        QCOMPARE(card("menu").box.topLeft().toPoint(), moved.toPoint());
        QCOMPARE(card("home").box, home);
        QCOMPARE(must(parseDesign(saved())).screens[1].mapPosition, moved.toPoint());
        trigger("Undo");
        QCOMPARE(card("menu").box, automatic);
        trigger("Redo");
        press("Tidy the Map");
        QCOMPARE(card("menu").box, automatic);
        QVERIFY(!design().screens[1].mapPosition);
    }

    void escapeEndsADragAndADropOnAScreenLinks()
    {
        openProduct();
        const QRectF before = card("about").box;
        QTest::mousePress(view(), Qt::LeftButton, {}, pictureOf("about"));
        QTest::mouseMove(view(), emptySpace());
        key(Qt::Key_Escape);
        QTest::mouseRelease(view(), Qt::LeftButton, {}, emptySpace());
        QCOMPARE(card("about").box, before);
        QCOMPARE(undoSteps(), 0);
        dragOnMap(pictureOf("about"), pictureOf("home"));
        QCOMPARE(links(), "home/OK: open menu|about/OK: open home");
        QVERIFY(!design().screens[2].mapPosition);
    }

    void faultsAreCountedAndLedTo()
    {
        open("{'name':'a','on':{'ok':'trap'}},{'name':'lost'},{'name':'trap'}");
        QCOMPARE(find<QAbstractButton>("Next unreachable screen")->text(), "Unreachable: 1");
        press("Next dead end");
        QCOMPARE(workspace().screen().name, "trap");
        settle();
        const QImage picture = view()->grab().toImage();
        const QPoint tag = pixelOf(card("trap").box.topRight() + QPointF(-12, -5));
        QCOMPARE(picture.pixelColor(tag), QColor(0xE5, 0x48, 0x4D));
        dragOnMap(handle("trap"), pictureOf("lost"));
        dragOnMap(handle("lost"), pictureOf("a"));
        settle();
        QVERIFY(!find("Next unreachable screen")->isVisible());
        QVERIFY(!find("Next dead end")->isVisible());
    }

    void thumbnailsAreLiveAndTypingLeavesTheMapAlone()
    {
        openProduct();
        QTest::mouseClick(view(), Qt::LeftButton, {}, pictureOf("about"));
        const QImage home = thumbnail("home");
        const QImage about = thumbnail("about");
        workspace().stage().tryNumber("level", 88);
        QVERIFY(thumbnail("home") != home);

        press("Canvas Beside the Map");
        const QObject context;
        int rebuilds = 0;
        connect(&view()->model(), &MapModel::rebuilt, &context, [&rebuilds] { ++rebuilds; });
        click(0, 0);
        type("Hello");
        press("Canvas Beside the Map");
        QVERIFY(thumbnail("about") != about);
        QCOMPARE(rebuilds, 0);
    }

    void itFollowsPlay()
    {
        openProduct();
        view()->zoomBy(4);
        view()->camera().panBy({900, 0});
        QVERIFY(!view()->camera().area().intersects(card("menu").box));
        trigger("Play");
        key(Qt::Key_Return);
        settle();
        QCOMPARE(view()->marks().card, 1);
        QCOMPARE(view()->map().arrows.at(view()->marks().arrow).label, "OK");
        QVERIFY(view()->camera().area().contains(card("menu").box));
        const QImage top = thumbnail("menu");
        key(Qt::Key_Down);
        QVERIFY(thumbnail("menu") != top);
        key(Qt::Key_Escape);
        QCOMPARE(view()->marks().card, 0);
    }

    void theArrowThatLightsIsTheOneThatWasTaken()
    {
        open("{'name':'home','dwellMs':60000,'on':{'down':{'open':'alert'},'timeout':{'open':'alert'},"
             "'back':{'when':{'armed':false},'set':{'armed':true},'open':'alert'},'ok':{'open':'menu'}}},"
             "{'name':'menu','elements':[{'type':'menu','items':[{'label':'A','do':{'open':'alert'}},"
             "{'label':'B','do':{'open':'alert'}}]}]},{'name':'alert','showWhen':{'empty':true}}",
             "'variables':{'empty':{'type':'flag'},'armed':{'type':'flag'}},'events':['brew'],"
             "'on':{'brew':{'when':{'empty':true},'open':'alert'}},");
        PlaySession &play = workspace().play();
        const auto litAfter = [&](const QStringList &events) {
            for (const QString &event : events)
                play.send(event);
            if (view()->marks().arrow < 0)
                return QString();
            const MapArrow &arrow = view()->map().arrows.at(view()->marks().arrow);
            return arrow.row < 0 ? arrow.label : view()->map().cards.at(arrow.card).rows.at(arrow.row).label;
        };
        trigger("Play");
        play.set({{"empty", 1}});
        QCOMPARE(litAfter({}), "By itself");
        QCOMPARE(litAfter({"back", "brew"}).toLower(), "brew");
        play.restart();
        play.skip(60000);
        VERIFY_CONTAINS(litAfter({}), "After");
        play.restart();
        play.turn(1);
        QCOMPARE(litAfter({}), "Down");
        play.restart();
        QCOMPARE(litAfter({"back"}), "Back"); // Its own act has ended its condition.
        play.restart();
        QCOMPARE(litAfter({"ok", "down", "ok"}), "B");
        play.restart();
        workspace().stage().showScreen(1);
        QCOMPARE(litAfter({}), "");
    }

    void theKeyboardAndTheSearchGetAround()
    {
        openProduct();
        key(Qt::Key_Right);
        QCOMPARE(workspace().screen().name, "menu");
        expectToType("setup");
        key(Qt::Key_F2);
        QCOMPARE(links(), "home/OK: open setup");
        QTest::keyClicks(find<QLineEdit>("Find a screen or row"), "abo");
        QCOMPARE(workspace().screen().name, "about");
        QTest::keyClick(view(), Qt::Key_Delete);
        QCOMPARE(design().screens.size(), 2);
    }

    void theMapBorrowsTheDocksRoomAndGivesItBack()
    {
        openProduct();
        const auto *screens = window().findChild<QDockWidget *>("screens");
        QVERIFY(!screens->isVisible());
        QVERIFY(view()->width() > 1000 && view()->height() > 600);
        QTest::mouseDClick(view(), Qt::LeftButton, {}, pictureOf("menu"));
        QCOMPARE(workspace().screen().name, "menu");
        QVERIFY(screens->isVisible() && canvas()->isVisible() && !view()->isVisible());
        QCOMPARE(window().focusWidget(), canvas());
    }
};

QTEST_MAIN(TestFlowMap)
#include "test_flow_map.moc"
