// Runs before a prototype's own script. It holds the page's clock, and finds things as a person would.
(() => {
  let now = 0;
  const frames = [];
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => frames.push(callback);

  const rowOf = (name) => [...document.querySelectorAll(".variable")].find((row) => row.dataset.variable === name);
  const announce = (field, type) => field.dispatchEvent(new Event(type, { bubbles: true }));

  window.probe = {
    /** One frame, so much later. */
    pass(millis) {
      now += millis;
      for (const callback of frames.splice(0)) callback(now);
    },

    look: () => [
      document.getElementById("glass").toDataURL().split(",")[1],
      document.getElementById("panel-text").textContent,
    ],

    texts: (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent),

    centre(selector, index) {
      const element = document.querySelectorAll(selector)[index];
      element.scrollIntoView({ block: "nearest" });
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },

    /** Works a variable's control. It is a choice's `position`, or else `text` is typed. */
    enter(name, position, text) {
      const row = rowOf(name) ?? document.getElementById("languages");
      const control = row.querySelector(".switch, .segments, select, input, textarea");
      if (control.matches(".switch")) {
        if (control.ariaChecked !== String(position !== 0)) control.click();
      } else if (control.matches(".segments")) {
        control.children[position].click();
      } else {
        if (control.matches("select")) control.selectedIndex = position;
        else control.value = text;
        announce(control, "input");
        announce(control, "change");
      }
    },

    playScenario(index) {
      const button = document.querySelectorAll("#scenarios button")[index];
      button.click();
      while (button.ariaPressed === "true") this.pass(1000);
    },
  };
})();
