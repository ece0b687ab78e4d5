#include "core/play/scenario.h"

namespace dotcell {

namespace {

constexpr int holdMillis = 700;
constexpr int longestWaitMillis = 4000;

class Camera
{
public:
    Camera(const Compiler &compiler, const Moment &start) : mCompiler(compiler), mPlay(compiler, start) {}

    void film(const ScenarioStep &step)
    {
        if (const auto *events = std::get_if<EventsStep>(&step)) {
            for (const QString &event : events->events) {
                if (mPlay.send(event))
                    hold();
            }
        } else if (const auto *set = std::get_if<SetStep>(&step)) {
            mPlay.set(set->values);
            hold();
        } else if (const auto *wait = std::get_if<WaitStep>(&step)) {
            pass(wait->millis);
        }
    }

    /// The design's clock stands, but what blinks and moves goes on.
    void hold()
    {
        for (int time = 0; time < holdMillis; time += filmTickMillis) {
            shoot();
            mHeldMillis += filmTickMillis;
        }
    }

    std::vector<Shot> take() { return std::move(mShots); }

private:
    void pass(int millis)
    {
        const int ticks = (std::min(millis, longestWaitMillis) + filmTickMillis - 1) / filmTickMillis;
        for (int left = ticks; left > 0; --left) {
            const int share = millis / left;
            mPlay.wait(share);
            millis -= share;
            shoot();
        }
    }

    void shoot()
    {
        Moment moment = mPlay.moment();
        if (moment.screen != mScreen)
            mHeldMillis = 0;
        mScreen = moment.screen;
        moment.millis += mHeldMillis;
        addTick(mShots, previewOf(mCompiler, moment));
    }

    const Compiler &mCompiler;
    Play mPlay;
    std::vector<Shot> mShots;
    int mScreen = 0;
    uint32_t mHeldMillis = 0; ///< On that screen.
};

} // namespace

Result<std::vector<Shot>> filmOf(const Compiler &compiler, const Scenario &scenario,
                                 const std::optional<Moment> &start, const Progress &progress)
{
    Camera camera(compiler, start.value_or(firstMoment(compiler.design())));
    camera.hold();
    for (qsizetype step = 0; step < std::ssize(scenario); ++step) {
        if (!progress(step, std::ssize(scenario)))
            return cancelled();
        camera.film(scenario[step]);
    }
    camera.hold();
    return camera.take();
}

} // namespace dotcell
