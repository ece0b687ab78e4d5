// The keys and the knob, by pointer, wheel and keyboard.

const eventsByKey = new Map([
  ["ArrowUp", "up"], ["ArrowDown", "down"], ["ArrowLeft", "ccw"], ["ArrowRight", "cw"],
  ["Enter", "ok"], ["Escape", "back"], ["Backspace", "back"],
]);
const commonEventCount = 7;
const detentDegrees = 20;
const detentPixels = 40; // A wheel's notch is at least this, and a touchpad's small moves add up to it.

class Keys {
  /** `press` takes an event's number. */
  constructor(events, press) {
    this.events = events;
    this.press = press;
    this.angle = 0;
    this.addOwnKeys();
    this.buttons = new Map();
    for (const button of document.querySelectorAll("[data-event]")) {
      this.buttons.set(button.dataset.event, button);
      button.addEventListener("click", () => this.send(button.dataset.event));
    }
    this.takeKeyboard();
    this.takeWheel(byId("device"));
    this.takeKnob(byId("knob"));
  }

  addOwnKeys() {
    this.events.slice(commonEventCount).forEach((name, index) => {
      const button = add(byId("own-keys"), "button", { class: "key", "data-event": name }, name);
      if (index < 9) add(button, "kbd", { "aria-hidden": true }, index + 1);
      button.closest(".controls").classList.add("has-own-keys");
    });
  }

  send(name) {
    this.press(this.events.indexOf(name));
  }

  /** Moves the key or the knob, whoever has sent its event. */
  show(event) {
    const name = this.events[event];
    if (name === "cw" || name === "ccw") {
      this.angle += name === "cw" ? detentDegrees : -detentDegrees;
      byId("knob").style.setProperty("--angle", `${this.angle}deg`);
    }
    const button = this.buttons.get(name);
    button?.classList.add("pressed");
    setTimeout(() => button?.classList.remove("pressed"), 140);
  }

  takeKeyboard() {
    document.addEventListener("keydown", (event) => {
      const own = /^[1-9]$/.test(event.key) ? this.events[commonEventCount + Number(event.key) - 1] : undefined;
      const name = eventsByKey.get(event.key) ?? own;
      if (!name || event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
      if (event.target.matches?.("input, select, textarea, #log")) {
        if (event.key === "Escape") event.target.blur();
      } else if (event.key !== "Enter" || !event.target.matches?.("button")) {
        event.preventDefault();
        this.send(name);
      }
    });
    // What is worked by pointer keeps no focus, so that the keyboard goes on working the device.
    document.addEventListener("mousedown", (event) => {
      if (!event.target.closest?.("button")) return;
      event.preventDefault();
      document.activeElement?.blur();
    });
    document.addEventListener("click", (event) => {
      if (event.target.matches?.('[type="range"]')) event.target.blur();
    });
  }

  takeWheel(area) {
    let pixels = 0;
    const onWheel = (event) => {
      if (event.ctrlKey) return;
      event.preventDefault();
      const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
      pixels += isInPixels ? event.deltaY : event.deltaY * detentPixels;
      if (Math.abs(pixels) < detentPixels) return;
      this.send(pixels > 0 ? "cw" : "ccw");
      pixels = 0;
    };
    area.addEventListener("wheel", onWheel, { passive: false });
  }

  /** A drag round its centre turns it, and a tap presses it. */
  takeKnob(knob) {
    const tapPixels = 8;
    let grip = null;
    const angleOf = (event) => {
      const { left, top, width, height } = knob.getBoundingClientRect();
      return (Math.atan2(event.clientY - top - height / 2, event.clientX - left - width / 2) * 180) / Math.PI;
    };
    knob.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      knob.setPointerCapture(event.pointerId);
      grip = { angle: angleOf(event), x: event.clientX, y: event.clientY, isTap: true };
    });
    knob.addEventListener("pointermove", (event) => {
      if (!grip) return;
      if (Math.hypot(event.clientX - grip.x, event.clientY - grip.y) > tapPixels) grip.isTap = false;
      if (grip.isTap) return;
      const detents = Math.trunc(shorterWay(angleOf(event) - grip.angle) / detentDegrees);
      grip.angle += detents * detentDegrees;
      for (let detent = 0; detent < Math.abs(detents); ++detent) this.send(detents > 0 ? "cw" : "ccw");
    });
    knob.addEventListener("pointerup", () => {
      if (grip?.isTap) this.send("ok");
      grip = null;
    });
    knob.addEventListener("pointercancel", () => (grip = null));
  }
}

/** The same turn, from -180 to 180 degrees. */
function shorterWay(degrees) {
  return degrees - 360 * Math.round(degrees / 360);
}
