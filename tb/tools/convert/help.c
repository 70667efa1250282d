// What --help prints. The manual page takes its options from it.
#include "tools/convert/options.h"

#include <stdio.h>

static const char options[] =
    "  picture FILE...   one picture, or two to four slides: PNG, JPEG, BMP, COE, MIF, $readmemh\n"
    "                    An OUTPUT that ends in .png, .coe, .mif, .hex or .mem is that one file.\n"
    "    --size WIDTHxHEIGHT         of a list of words (default: from a comment, or the rows)\n"
    "    --bits BITS                 of its pixels: 24, 16, 12, 8, rgb332, grey, 4, 1, bgr12...\n"
    "    --order rows|columns        of its words (default: the smoother)\n"
    "    --palette FILE              the colours that its words number: a list, Verilog or VHDL\n"
    "    --write-size WIDTHxHEIGHT   of the file written, or \"same\" (default: 640x480)\n"
    "    --write-bits BITS           of its pixels (default: 12)\n"
    "    --write-order rows|columns  of its words (default: rows)\n"
    "                    From PNG, JPEG or BMP, --size and --bits stand for the first two.\n"
    "  font [FILE]       a font for a ROM, as .coe, .mif, .hex or .mem; or its sheet, as .png\n"
    "                    FILE is as for --font. With no font at all, the default one is written.\n"
    "    --write-layout LAYOUT       (default: 8x16,rows,msb,from=0)\n"
    "    --write-bits BITS           of a word: 12 pads a row; 128 is a glyph (default: a row)\n"
    "    --write-glyphs COUNT        (default: up to code 255)\n"
    "  text FILE         what txt prints, and the glyphs of xterm\n"
    "    --encoding NAME             GBK, Big5, Shift-JIS, EUC-KR, Windows-1252... (default: "
    "found)\n"
    "    --strings TABLE             the shell's strings, which need glyphs too\n"
    "    --label NAME=TEXT           more text that needs glyphs, such as STUDENT_NAME=...\n"
    "    --quiet-fonts               do not tell of glyphs taken from the default fonts\n"
    "  serial            the glyphs of xterm_serial\n"
    "  banner TEXT       up to four large characters\n"
    "  table FILE...     assembles each NAME.table into NAME.mem\n"
    "  palette           xterm's 256 colours\n"
    "\n"
    "For font, text and serial:\n"
    "  --font FILE               8x16: ASC16, COE, MIF, $readmemh, C, Verilog, VHDL, BDF, PSF, "
    "hex\n"
    "  --cjk-font FILE           16x16: HZK16 or a list of it, BDF, Unifont hex\n"
    "  --font-layout LAYOUT      of a font that declares none (default: the one with an F and an "
    "L)\n"
    "  --cjk-font-layout LAYOUT  the same\n"
    "\n"
    "A LAYOUT is any of these, with commas between:\n"
    "  WIDTHxHEIGHT              of a glyph\n"
    "  rows|columns|pages        pages are the columns of eight rows at a time, as for an OLED\n"
    "  msb|lsb                   the bit of a word that comes first\n"
    "  from=CODE                 the first glyph's\n"
    "  reversed, inverted        lines start at the right or the bottom; ink is 0\n"
    "\n"
    "  -o, --output OUTPUT\n"
    "  -h, --help\n"
    "\n"
    "Exit status: 0; 1 for a file that cannot be used, with OUTPUT as it was; 2 for a wrong "
    "call.\n";

void print_help(const char *program)
{
    printf("Usage: %s COMMAND [OPTION]... -o OUTPUT\n"
           "Makes Xterminal's memory files in the folder OUTPUT, or one file for another design.\n"
           "Formats are known by their content, and each guess is printed.\n"
           "  %s picture photo.jpg --write-size 64x48 -o sprite.coe\n"
           "  %s font vga_font.txt -o sheet.png\n\n%s",
           program, program, program, options);
}
