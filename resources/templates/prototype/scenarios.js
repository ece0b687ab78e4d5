// Plays a scenario at a pace that can be followed. Only its waits let the design's time pass, so it ends where
// `dotcell render --scenario` does.

const holdMillis = 700;
const longestWaitShown = 3000; // A longer one goes by in time-lapse.

class Scenarios {
  /** `page` has restart(), press(event), set(id, value) and a player. */
  constructor(scenarios, page) {
    this.page = page;
    this.run = null;
    for (const { name, steps } of scenarios) {
      const button = add(byId("scenarios"), "button", { "aria-pressed": false }, name);
      button.addEventListener("click", () => (this.run?.button === button ? this.stop() : this.start(button, steps)));
    }
    byId("scenarios").parentElement.hidden = scenarios.length === 0;
  }

  start(button, steps) {
    this.page.restart();
    this.run = { button, steps, next: 0, length: holdMillis, elapsed: 0, wait: 0, waited: 0 };
    button.setAttribute("aria-pressed", true);
  }

  stop() {
    if (!this.run) return;
    this.run.button.setAttribute("aria-pressed", false);
    setShare(this.run.button, 0);
    setText(byId("caption"), "");
    this.run = null;
  }

  /** Takes at most one step, so that each is seen. */
  advance(millis) {
    const run = this.run;
    run.elapsed = Math.min(run.length, run.elapsed + millis);
    const waited = Math.floor((run.wait * run.elapsed) / run.length);
    this.page.player.wait(waited - run.waited);
    run.waited = waited;
    setShare(run.button, (run.next + run.elapsed / run.length) / (run.steps.length + 1));
    if (run.elapsed < run.length) return;
    if (run.next < run.steps.length) this.take(run.steps[run.next++]);
    else this.stop();
  }

  take({ event, set = [], wait = 0, caption }) {
    const length = wait > 0 ? Math.min(wait, longestWaitShown) : holdMillis;
    Object.assign(this.run, { length, elapsed: 0, wait, waited: 0 });
    setText(byId("caption"), caption);
    if (event !== undefined) this.page.press(event);
    for (const [id, value] of set) this.page.set(id, value);
    this.page.player.wait(0);
  }
}
