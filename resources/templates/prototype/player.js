// The C player, through core/export/prototype/host.c. All behaviour is there.

const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

/** At once where the browser allows it, so that the page is ready when it has loaded. */
function withCompiled(base64, use) {
  const bytes = bytesOf(base64);
  let compiled;
  try {
    compiled = new WebAssembly.Module(bytes);
  } catch {
    WebAssembly.compile(bytes).then(use);
    return;
  }
  use(compiled);
}

const wasmPageSize = 65536;
const textRoom = 8192;
const mostListRows = 65535;

/** One run of the design, from power-on. */
class Player {
  /** `listener` has hearCall(id) and hearChange(id). Values that are set take effect at the next wait(). */
  constructor(compiled, program, design, listener) {
    this.design = design;
    this.lists = new Map();
    this.millis = 0;
    this.host = new WebAssembly.Instance(compiled, {
      env: {
        page_hear_call: (call) => listener.hearCall(call),
        page_hear_change: (variable) => listener.hearChange(variable),
        page_row_of_list: (list, row) => this.handOver(this.lists.get(list)[row] ?? ""),
      },
    }).exports;
    this.free = this.host.__heap_base.value;
    this.textAt = this.allocate(textRoom);
    const programAt = this.allocate(program.length);
    this.bytesAt(programAt).set(program);
    this.host.host_start(programAt, this.allocate(this.host.host_memory_size(programAt)), design.startScreen);
    design.variables.forEach((variable, id) => this.set(id, variable.start));
  }

  /** Zeroed and aligned. */
  allocate(size) {
    const at = this.free;
    this.free += Math.ceil(size / 8) * 8;
    const lacking = this.free - this.host.memory.buffer.byteLength;
    if (lacking > 0) this.host.memory.grow(Math.ceil(lacking / wasmPageSize));
    return at;
  }

  bytesAt(address) {
    return new Uint8Array(this.host.memory.buffer, address);
  }

  /** Returns the address of a C string, which holds until the next text. */
  handOver(text) {
    const room = this.bytesAt(this.textAt).subarray(0, textRoom);
    room[new TextEncoder().encodeInto(text, room.subarray(0, -1)).written] = 0;
    return this.textAt;
  }

  press(event) {
    this.host.host_press(event);
  }

  wait(millis) {
    this.millis += millis;
    this.host.host_wait(millis);
  }

  set(id, value) {
    if (Array.isArray(value)) {
      this.lists.set(id, value.slice(0, mostListRows));
      this.host.host_set_row_count(id, this.lists.get(id).length);
    } else if (typeof value === "string") {
      this.host.host_set_text(id, this.handOver(value));
    } else {
      this.host.host_set_number(id, value);
    }
  }

  /** As the firmware reads it. */
  value(id) {
    const type = this.design.variables[id].type;
    if (type === "list") return this.lists.get(id);
    if (type !== "text") return this.host.host_number(id);
    this.host.host_text(id, this.textAt, textRoom);
    const bytes = this.bytesAt(this.textAt);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  /** The host's `struct picture`, and the screen that it is of. It holds until the next call. */
  picture() {
    const bytes = this.bytesAt(this.host.host_draw());
    const [isLit, hasBacklightOn, contrast, cursorStyle, cursorCell, scrolledLines, scrollDots, stride] = bytes;
    return {
      isLit, hasBacklightOn, contrast, cursorStyle, cursorCell, scrolledLines, scrollDots, stride,
      slots: bytes.subarray(8, 72),
      cells: bytes.subarray(72),
      screen: this.host.host_screen(),
      language: this.host.host_shown_number(this.design.languageId),
      millis: this.host.host_screen_millis() >>> 0,
    };
  }
}
