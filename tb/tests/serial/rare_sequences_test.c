// What libvterm lacks or does in its own way, with xterm's result. For 80 by 30.
// Each example costs a frame or two, so most try several things, in rows of their own.
#include "tests/serial/expect.h"
#include "tests/serial/suites.h"

#define BLOCK "abcde\r\nfghij\r\nklmno\r\npqrst"
#define SIDES "\e[?69h\e[2;4s"

static void side_margins_bound_text_and_scrolling(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"Neovim's vertical split", "L1 R1\r\nL2 R2\r\nL3 R3\e[?69h\e[1;2s\e[H\e[M\e[?69l",
         "L2 R1\r\nL3 R2\r\n   R3\e[H"},
        {"text wraps and scrolls between them", BLOCK SIDES "\e[1;2r\e[?6h1234567",
         "a456e\r\nf7  j\r\nklmno\r\npqrst\e[2;3H"},
        {"ICH, DCH and IL", BLOCK SIDES "\e[1;2H\e[@\e[2;2H\e[P\e[3;3H\e[L",
         "a bce\r\nfhi j\r\nk   o\r\nplmnt\r\n qrs\e[3;2H"},
        {"DECSTR drops them, and CSI s saves again", SIDES "\e[!p\e[2;2H\e[s\e[H12345\e[ux",
         "12345\r\n x"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void the_cursor_and_columns_move(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"HPR, VPR and SD's other letter", "A\e[5aB\e[2eC\e[^", "\nA     B\e[4;8HC\e[3;9H"},
        {"SL and SR", BLOCK "\e[2 @\e[ A", " cde\r\n hij\r\n mno\r\n rst\e[6G"},
        {"DECIC and DECDC", BLOCK "\e[2G\e[2'}\e[5G\e['~",
         "a  bde\r\nf  gij\r\nk  lno\r\np  qst\e[5G"},
        {"DECBI and DECFI", "ab\r\e6\e9x\e[80Gy\e9", "xb\e[79Gy"},
        {"reverse wrapping", "\e[?45h\e[3H\bx\e[5;2H\e[4Dy\e[?45l\e[7H\bz",
         "\e[2;80Hx\e[4;78Hy\e[7Hz"},
        {"memory lock", "a\r\nb\r\nc\e[2H\el\e[S\em\e[T", "\na\r\nc\r\e[A"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void rectangles_are_filled_erased_and_copied(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"DECFRA and DECERA",
         BLOCK "\e[42;1;2;2;3$x\e[233;4;5;4;5$x\e[2;3;3;4$z\e[7;1;1;1;1$x\e[3;3;2;2$z",
         "a**de\r\nf*  j\r\nkl  o\r\npqrsé"},
        {"they count from the margins under DECOM",
         BLOCK SIDES "\e[2;3r\e[?6h\e[42;2;2;99;99$x\e[1;1;1;3$z",
         "abcde\r\nf   j\r\nkl**o\r\npqrst\e[2;2H"},
        {"DECCRA down and to the right, onto itself",
         BLOCK "\e[1;1;3;3;1;2;2;1$v\e[1;1;1;3;1;1;2$v", "aabce\r\nfabcj\r\nkfgho\r\npklmt"},
        {"DECCRA up and to the left, and off the screen", BLOCK "\e[2;2;4;5$v\e[1;1;4;5;1;29;79$v",
         "ghije\r\nlmnoj\r\nqrsto\r\npqrst\e[29;79Hgh\e[30;79Hlm\e[4;6H"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

#define GUARDED "a\e[1\"qb\e[mc\e[\"qd"

static void selective_erasing_spares_protected_cells(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"DECSEL, EL, DECSERA and DECSED",
         GUARDED "\e[?2K\r\n" GUARDED "\e[2K\r\n" GUARDED "\e[3;1;3;3${\r\n" GUARDED "\r\n" GUARDED
                 "\r\e[A\e[?J",
         " bc\r\n\n bcd\r\n bc\r\n bc\e[4H"},
        {"after SPA, EL and ECH do too", "a\eVb\eWc\e[2K\r\na\eVb\eWcd\r\e[3X", " b\r\n b d\r"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void other_sets_modes_and_strings_are_as_in_xterm(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"G2, G3, the British set and Latin-1", "\e*0\e+A\eNqq\eO##\enq\eo#\x0Fq\e-A\x0Ei\x0Fi",
         "─q£#─£qéi"},
        {"the Linux console's palette", "\e]P1ff0000hello\r\n\e]Rworld\e]P2ff0000\e\\!",
         "hello\r\nworld!"},
        {"XTSAVE and XTRESTORE", "a\e[?7l\e[?7;25;1049s\e[?7;47h\e[?25lb\e[?25;7;1049r\e[80Gcd",
         "a\e[80Gd"},
        {"DECSCL resets softly", "\e[5;10r\e[?6h\e[64;1\"p\e[20Hx", "\e[20Hx"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

void run_rare_sequence_tests(struct terminal *terminal)
{
    RUN(side_margins_bound_text_and_scrolling, terminal);
    RUN(the_cursor_and_columns_move, terminal);
    RUN(rectangles_are_filled_erased_and_copied, terminal);
    RUN(selective_erasing_spares_protected_cells, terminal);
    RUN(other_sets_modes_and_strings_are_as_in_xterm, terminal);
}
