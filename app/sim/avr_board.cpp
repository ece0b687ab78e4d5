#include "app/sim/avr_board.h"

#include "core/support/files.h"

#include <QDir>

#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

namespace dotcell {

namespace {

constexpr uint32_t clockHertz = 16'000'000;

/// An ATmega328P port: the address of its PIN register, which DDR and PORT follow, and its pins.
struct Port
{
    int address, firstPin, mask;
};
constexpr Port ports[] = {{0x29, 0, 0xFF}, {0x23, 8, 0x3F}, {0x26, 14, 0x3F}};

avr_irq_t *serialIrq(avr_t *avr, int which)
{
    return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), which);
}

Result<> checkIsAvrProgram(const QString &path)
{
    QFile file(path);
    return openForReading(file).and_then([&]() -> Result<> {
        const QByteArray header = file.read(20);
        constexpr char avrMachine = 83;
        if (header.size() < 20 || !header.startsWith("\177ELF") || header[18] != avrMachine)
            return fail(path, Tr::tr("this is no ELF file for an AVR"));
        return {};
    });
}

} // namespace

QString AvrBoard::bundledFirmware()
{
    return QDir::cleanPath(QCoreApplication::applicationDirPath() +
                           "/../share/dotcell/firmware/bridge-uno.elf");
}

Result<std::unique_ptr<AvrBoard>> AvrBoard::create(const QString &firmware, const Hardware &hardware,
                                                   const EmulatorOptions &options)
{
    if (const auto checked = checkIsAvrProgram(firmware); !checked)
        return fail(checked.error());
    avr_global_logger_set([](avr_t *, int, const char *, va_list) {});
    elf_firmware_t program{};
    const bool isRead = elf_read_firmware(QFile::encodeName(firmware).constData(), &program) == 0;
    const auto freeProgram = qScopeGuard([&program] { free(program.flash); });
    if (!isRead || program.flashsize == 0 || program.flashbase + program.flashsize > 32 * 1024)
        return fail(firmware, Tr::tr("this program does not fit an ATmega328P, or is damaged"));
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    program.frequency = clockHertz;
    avr_load_firmware(avr, &program);
    return std::unique_ptr<AvrBoard>(new AvrBoard(avr, hardware, options));
}

AvrBoard::AvrBoard(avr_t *avr, const Hardware &hardware, const EmulatorOptions &options)
    : mAvr(avr), mPanel(hardware, options)
{
    mAvr->sleep = [](avr_t *, avr_cycle_count_t) {}; // Keeping to the wall clock is the caller's job.
    const auto listen = [this](int which, avr_irq_notify_t notify) {
        avr_irq_register_notify(serialIrq(mAvr, which), notify, this);
    };
    listen(UART_IRQ_OUTPUT, [](avr_irq_t *, uint32_t byte, void *board) {
        static_cast<AvrBoard *>(board)->mFromBoard += static_cast<char>(byte);
    });
    listen(UART_IRQ_OUT_XOFF, [](avr_irq_t *, uint32_t isFull, void *board) {
        if (isFull)
            static_cast<AvrBoard *>(board)->mSerialHasRoom = false;
    });
    listen(UART_IRQ_OUT_XON,
           [](avr_irq_t *, uint32_t, void *board) { static_cast<AvrBoard *>(board)->mSerialHasRoom = true; });
    setUpSerial();
}

AvrBoard::~AvrBoard()
{
    avr_terminate(mAvr);
    free(mAvr);
}

// By default simavr echoes the serial line to the console, and naps when it is polled.
void AvrBoard::setUpSerial()
{
    uint32_t flags = 0;
    avr_ioctl(mAvr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
    mSerialHasRoom = true;
}

void AvrBoard::reset()
{
    const avr_cycle_count_t cycle = mAvr->cycle;
    avr_reset(mAvr);
    mAvr->cycle = cycle;
    mToBoard.clear();
    setUpSerial();
    followPins();
}

Nanos AvrBoard::now() const
{
    return static_cast<Nanos>(mAvr->cycle * 125 / 2);
}

void AvrBoard::sendSerial(const QByteArray &bytes)
{
    mToBoard += bytes;
}

void AvrBoard::feedSerial()
{
    qsizetype fed = 0;
    while (mSerialHasRoom && fed < mToBoard.size())
        avr_raise_irq(serialIrq(mAvr, UART_IRQ_INPUT), static_cast<uint8_t>(mToBoard[fed++]));
    mToBoard.remove(0, fed);
}

// simavr's pin events do not tell a released pin from a driven one, so the registers are watched.
bool AvrBoard::followPins()
{
    uint8_t *const data = mAvr->data;
    uint32_t outputs = 0;
    uint32_t levels = 0;
    for (const Port &port : ports) {
        outputs |= static_cast<uint32_t>(data[port.address + 1] & port.mask) << port.firstPin;
        levels |= static_cast<uint32_t>(data[port.address + 2] & port.mask) << port.firstPin;
    }
    const uint64_t registers = uint64_t{outputs} << 32 | levels;
    const bool hasChanged = std::exchange(mPortRegisters, registers) != registers || now() >= mPanelChange;
    if (hasChanged) {
        mPanel.setBoard(now(), outputs, levels);
        mPanelChange = mPanel.nextChange();
        mSeenLevels = mPanel.boardLevels();
    }
    // simavr puts in its own idea of the inputs at any write to a port, even one that changes nothing.
    for (const Port &port : ports)
        data[port.address] = static_cast<uint8_t>(mSeenLevels >> port.firstPin & port.mask);
    return hasChanged;
}

Result<> AvrBoard::runUntil(Nanos time, const std::function<bool()> &shouldStop)
{
    // A sleeping processor skips to its next timer, so one must stand at the end of the run.
    const avr_cycle_timer_t wake = [](avr_t *avr, avr_cycle_count_t when, void *) {
        return std::max(when, avr->cycle) + 1000;
    };
    avr_cycle_timer_register(mAvr, std::max<Nanos>(1, time - now()) * 2 / 125, wake, this);
    while (now() < time) {
        if (mSerialHasRoom && !mToBoard.isEmpty())
            feedSerial();
        const int state = avr_run(mAvr);
        if (state == cpu_Crashed)
            return fail({}, Tr::tr("the firmware crashed at address 0x%1").arg(hex(mAvr->pc, 4)));
        if (state == cpu_Done) // It has halted for good, which leaves its pins as they are.
            mAvr->cycle += 1000;
        if (followPins() && shouldStop && shouldStop())
            break;
    }
    return {};
}

} // namespace dotcell
