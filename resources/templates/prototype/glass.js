// Paints the glass as core/export/glass.cpp does, with a whole number of the screen's pixels for each dot.

const blend = (from, to, share) => from.map((channel, index) => Math.round(channel + (to[index] - channel) * share));
const cssOf = (colour) => `rgb(${colour.join(",")})`;

/** The eye sees light roughly by its square root. Above the usual contrast the dots whiten. */
function coloursAt({ glass, unlit, lit, glows }, brightness) {
  const level = Math.sqrt(brightness);
  if (!glows) return { glass: blend(lit, glass, level), unlit: blend(lit, unlit, level), lit };
  return { glass, unlit, lit: level <= 1 ? blend(unlit, lit, level) : blend(lit, [255, 255, 255], level - 1) };
}

class Glass {
  constructor(canvas, panel) {
    this.canvas = canvas;
    this.panel = panel;
    this.glow = document.createElement("canvas");
    this.inFullGlow = document.createElement("canvas");
    this.painted = "";
  }

  /** Takes the largest geometry that fits the holder, and leaves room for the keys in a low window. */
  fit() {
    const holder = this.canvas.parentElement;
    const width = (holder.clientWidth - 2 * parseFloat(getComputedStyle(holder).paddingLeft)) * devicePixelRatio;
    const height = 0.4 * document.documentElement.clientHeight * devicePixelRatio;
    const fitting = this.panel.geometries.filter(({ size }) => size[0] <= width && size[1] <= height);
    this.geometry = fitting.pop() ?? this.panel.geometries[0];
    [this.canvas.width, this.canvas.height] = this.geometry.size;
    this.canvas.style.width = `${this.canvas.width / devicePixelRatio}px`;
    this.canvas.style.height = `${this.canvas.height / devicePixelRatio}px`;
    this.painted = "";
  }

  paint(frame) {
    const look = `${frame.brightness} ${frame.rows.map((row) => row.dots)}`;
    if (look === this.painted) return;
    this.painted = look;
    const colours = coloursAt(this.panel.colours, frame.brightness);
    const context = this.canvas.getContext("2d");
    this.canvas.parentElement.style.background = cssOf(colours.glass);
    context.fillStyle = cssOf(colours.glass);
    context.fillRect(0, 0, this.canvas.width, this.canvas.height);
    context.fillStyle = cssOf(colours.unlit);
    for (const [x, y] of this.corners(frame, false)) context.fillRect(x, y, ...this.geometry.dot);
    context.fillStyle = cssOf(colours.lit);
    for (const [x, y] of this.corners(frame, true)) context.fillRect(x, y, ...this.geometry.dot);
    if (this.panel.colours.glows && this.geometry.dotPitch[0] > 3) this.addGlow(context, frame, colours.lit);
  }

  /** Of the dots that are lit, or of those that are not. */
  *corners(frame, areLit) {
    const { firstDot, dotPitch, cellPitch } = this.geometry;
    for (const [row, { dots }] of frame.rows.entries()) {
      for (const [column, pattern] of dots.entries()) {
        const left = firstDot[0] + column * cellPitch[0];
        const top = firstDot[1] + row * cellPitch[1];
        for (let y = 0; y < cellHeight; ++y) {
          for (let x = 0; x < cellWidth; ++x) {
            const isLit = ((pattern[y] >> (cellWidth - 1 - x)) & 1) === 1;
            if (isLit === areLit) yield [left + x * dotPitch[0], top + y * dotPitch[1]];
          }
        }
      }
    }
  }

  /** The light of the dots at a pixel for each. Enlarging it blurs it. */
  addGlow(context, frame, lit) {
    const { size, dot, dotPitch } = this.geometry;
    const spread = dotPitch[0] * 0.8;
    [this.glow.width, this.glow.height] = size.map((side) => Math.round(side / dotPitch[0]));
    const small = this.glow.getContext("2d");
    small.fillRect(0, 0, this.glow.width, this.glow.height);
    small.scale(this.glow.width / size[0], this.glow.height / size[1]);
    small.globalCompositeOperation = "lighter";
    small.fillStyle = cssOf(blend([0, 0, 0], lit, 0.2));
    for (const [x, y] of this.corners(frame, true))
      small.fillRect(x - spread, y - spread, dot[0] + 2 * spread, dot[1] + 2 * spread);

    [this.inFullGlow.width, this.inFullGlow.height] = size;
    const full = this.inFullGlow.getContext("2d");
    full.drawImage(this.canvas, 0, 0);
    full.globalCompositeOperation = "lighter";
    full.drawImage(this.glow, 0, 0, ...size);
    context.globalAlpha = 0.26;
    context.drawImage(this.inFullGlow, 0, 0);
    context.globalAlpha = 1;
  }
}
