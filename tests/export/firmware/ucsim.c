/* Gives a program for sdcc's simulator its standard input and output, and an end. Compile that program with
 * -Dmain=program_main, and this file without. */
#ifdef __SDCC_mcs51
#define SIMULATOR (*(volatile __xdata unsigned char *)0xFFFF)
#else
#define SIMULATOR (*(volatile unsigned char *)0x7FFF)
#endif

int program_main(void);

int getchar(void)
{
    SIMULATOR = 'f';
    if (!SIMULATOR)
        return -1;
    SIMULATOR = 'r';
    return SIMULATOR;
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
