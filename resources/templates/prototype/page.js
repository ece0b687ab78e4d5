// Joins the player to the glass, the controls and the clock.

const mostLogLines = 200;
const longestLeap = 24 * 60 * 60 * 1000; // A tab that was asleep for longer catches up only so far.

class Page {
  constructor(data, compiled) {
    this.design = data.design;
    this.compiled = compiled;
    this.program = bytesOf(data.program);
    this.language = this.design.variables[this.design.languageId].start;
    this.controller = new Controller(data.panel);
    this.glass = new Glass(byId("glass"), data.panel);
    this.keys = new Keys(this.design.events, (event) => this.takeKey(event));
    this.values = new Values(this.design, (id, value) => this.takeValue(id, value));
    this.scenarios = new Scenarios(this.design.scenarios, this);
    document.body.classList.toggle("alone", !document.querySelector(".card:not(.log, [hidden])"));
    byId("restart").addEventListener("click", () => this.restart());
    byId("pause").addEventListener("click", () => this.pause(!this.isPaused));
    addEventListener("resize", () => this.fit());
    this.glass.fit();
    this.restart();
    this.animate();
  }

  /** As at power-on, in the language that was last picked on the page. */
  restart() {
    this.scenarios.stop();
    this.pause(false);
    byId("log").replaceChildren();
    this.player = new Player(this.compiled, this.program, this.design, this);
    this.design.variables.forEach((variable, id) => this.values.show(id, variable.start));
    this.set(this.design.languageId, this.language);
    this.values.speak(this.language);
    this.player.wait(0);
    this.clock = Math.floor(performance.now());
    this.draw(true);
  }

  pause(isPaused) {
    this.isPaused = isPaused;
    byId("pause").setAttribute("aria-pressed", isPaused);
  }

  fit() {
    this.glass.fit();
    this.draw(false);
  }

  animate() {
    this.catchUp();
    this.draw(this.hasNews);
    requestAnimationFrame(() => this.animate());
  }

  catchUp() {
    const now = Math.floor(performance.now());
    const millis = this.isPaused ? 0 : Math.min(now - this.clock, longestLeap);
    this.clock = now;
    if (this.scenarios.run) this.scenarios.advance(millis);
    else this.player.wait(millis);
  }

  /** A hand on the device takes over from a scenario. */
  takeKey(event) {
    this.scenarios.stop();
    this.catchUp();
    this.press(event);
    this.draw(true);
  }

  /** It shows in the next frame, so values that are set in a row count as one change. */
  takeValue(id, value) {
    this.scenarios.stop();
    if (id === this.design.languageId) this.language = value;
    this.set(id, value);
  }

  press(event) {
    this.keys.show(event);
    this.player.press(event);
    this.hasNews = true;
  }

  set(id, value) {
    this.player.set(id, value);
    this.values.show(id, value);
    this.hasNews = true;
  }

  hearCall(call) {
    this.log(`${byId("log").dataset.call} ${this.design.calls[call]}`, "call");
  }

  hearChange(id) {
    const value = this.player.value(id);
    const name = this.design.variables[id].name || byId("languages").getAttribute("aria-label");
    this.values.show(id, value);
    this.log(`${name} = ${this.values.spellerOf(id).whole(value)}`, "change");
  }

  log(text, kind) {
    const log = byId("log");
    const line = add(log, "li");
    const seconds = Math.floor(this.player.millis / 1000);
    add(line, "time", {}, digitsOf(seconds, { format: "h:mm:ss" }));
    add(line, "span", { class: kind }, text);
    if (log.childElementCount > mostLogLines) log.firstElementChild.remove();
    this.hasLogged = true;
  }

  /** A screen reader is told of news and of a new screen, but not of each step of a marquee. */
  draw(hasNews) {
    const picture = this.player.picture();
    const frame = this.controller.frameOf(picture);
    const text = textOf(frame);
    const reading = byId("panel-text");
    if (text !== reading.textContent) {
      reading.setAttribute("aria-live", hasNews || picture.screen !== this.screen ? "polite" : "off");
      reading.lang = this.design.languages[picture.language];
      reading.textContent = text;
    }
    this.glass.paint(frame);
    this.values.speak(picture.language);
    setText(byId("screen-name"), this.design.screens[picture.screen]);
    if (this.hasLogged) byId("log").scrollTop = byId("log").scrollHeight;
    this.screen = picture.screen;
    this.hasNews = false;
    this.hasLogged = false;
  }
}

const data = JSON.parse(byId("data").textContent);
withCompiled(data.player, (compiled) => {
  byId("cannot-run").remove();
  new Page(data, compiled);
});
