/* Gives a program for sdcc's simulator its standard input and output, and an end. Compile that program with
 * -Dmain=program_main, and this file without. */
#ifdef __SDCC_mcs51
#define SIMULATOR (*(volatile __xdata unsigned char *)0xFFFF)
#else
#define SIMULATOR (*(volatile unsigned char *)0x7FFF)
#endif

int program_main(void);

static unsigned char next_digit(void)
{
    SIMULATOR = 'r';
    const unsigned char digit = SIMULATOR;
    return digit <= '9' ? digit - '0' : digit - 'a' + 10;
}

/* The input is in hexadecimal, since the simulators of sdcc 4.5 read a byte 0xFF as 0. */
int getchar(void)
{
    SIMULATOR = 'f';
    if (!SIMULATOR)
        return -1;
    const unsigned char high = next_digit();
    return high << 4 | next_digit();
}

int putchar(int character)
{
    SIMULATOR = 'w';
    SIMULATOR = (unsigned char)character;
    return character;
}

void main(void)
{
    program_main();
    SIMULATOR = 's';
}
