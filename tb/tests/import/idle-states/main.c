// Code in Verilator's manner is both read as text and compiled, so the C compiler is the reference.
#include "tests/check.h"
#include "verilator/idle/table.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

typedef uint8_t CData;
typedef uint16_t SData;
typedef uint32_t IData;
typedef uint64_t QData;

// clang-format off
#define REGISTERS(DO)                                                             \
    DO(CData, a) DO(CData, b) DO(SData, c) DO(IData, d) DO(QData, e) DO(CData, p) \
    DO(CData, q) DO(IData, r) DO(QData, s) DO(IData, t) DO(CData, u)
// clang-format on

#define AS_MEMBER(type, name) type name;
#define AS_LINE(type, name) #type " " #name ";\n"
#define AS_VALUE(type, name)        \
    if (strcmp(wanted, #name) == 0) \
        return state->name;
#define AS_DRAW(type, name) state.name = (type)draw(seed);

struct state {
    REGISTERS(AS_MEMBER)
};

// clang-format off
#define EDGE                                                                                   \
    shadow = vlSelf->a;                                                                        \
    if ((0U == (IData)(vlSelf->b))) {                                                          \
        shadow = (3U & ((IData)(1U) + (IData)(vlSelf->a)));                                    \
    } else if (((1U == (IData)(vlSelf->b)) | (2U <= (IData)(vlSelf->c)))) {                    \
        shadow = 2U;                                                                           \
        vlSelf->p = 1U;                                                                        \
    } else {                                                                                   \
        vlSelf->p = (1U & (~ (IData)(vlSelf->a)));                                             \
    }                                                                                          \
    vlSelf->q = ((vlSelf->a && (! vlSelf->c)) ? (IData)(vlSelf->b) : (0x1ffU & vlSelf->d));    \
    vlSelf->r = (((IData)(vlSelf->a) - vlSelf->d) >> (7U & (IData)(vlSelf->b)));               \
    vlSelf->s = ((~ ((QData)((IData)(vlSelf->c)) << 0x1cU)) ^ (vlSelf->e * (QData)(vlSelf->d))); \
    vlSelf->t = ((- (IData)((vlSelf->e > (QData)(vlSelf->d)))) & ((IData)(vlSelf->c) | 0x100U)); \
    vlSelf->u = (((vlSelf->a - vlSelf->b) < 0) || (0U != (0x80U & (vlSelf->d << 7U))));        \
    vlSelf->b = (0xffU & ((IData)(vlSelf->b) + (IData)(vlSelf->c)));                           \
    vlSelf->c = (SData)((vlSelf->c ^ vlSelf->d));                                              \
    vlSelf->d = (vlSelf->d + 1U);                                                              \
    vlSelf->e = (vlSelf->e >> 1U);                                                             \
    vlSelf->a = shadow;
// clang-format on

#define QUOTE(...) #__VA_ARGS__
#define TEXT_OF(...) QUOTE(__VA_ARGS__)

static void run_compiled(struct state *vlSelf)
{
    CData shadow;
    EDGE
}

// The least that Verilator 5.006 writes around the code for an edge.
#define HEADER                                                                        \
    "VL_IN8(clk,0,0);\nVL_IN(pins_in,31,0);\nVL_OUT16(pins_out,15,0);\nCData/*0:0*/ " \
    "__Vtrigprev;\n"                                                                  \
    "VlTriggerVec<1> __VactTriggered;\nVlTriggerVec<1> __VnbaTriggered;\n" REGISTERS(AS_LINE)
#define FUNCTION(name, body) \
    "void " ROOT_CLASS "___" name "(" ROOT_CLASS "* vlSelf) {\n" body "\n}\n"
#define SOURCE                                                                           \
    FUNCTION("dump_triggers__act", "trigger index 0 is active: @(posedge clk)")          \
    FUNCTION("eval_triggers__act",                                                       \
             "vlSelf->__VactTriggered.at(0U) = (vlSelf->clk & (~ vlSelf->__Vtrigprev));" \
             "vlSelf->__Vtrigprev = vlSelf->clk;")                                       \
    FUNCTION("eval_act", "")                                                             \
    FUNCTION("eval_nba", "if (vlSelf->__VnbaTriggered.at(0U)) { CData/*7:0*/ shadow; %s }")

// In the short texts, a letter alone stands for that register.
static const char *with_prefixes(const char *text)
{
    const char *full = "";
    for (const char *at = text; *at; at++) {
        const bool alone = islower((unsigned char)*at) && name_length(at) == 1 &&
                           (at == text || strchr(" (", at[-1]));
        full = text_of("%s%s%c", full, alone ? "vlSelf->" : "", *at);
    }
    return full;
}

static struct edge *edge_of(const char *text)
{
    struct generated *code = arena_alloc(1, sizeof *code);
    put(&code->headers, "Vboard__Syms", ROOT_CLASS " TOP;\n");
    put(&code->headers, ROOT_CLASS, HEADER);
    add_source_file(code, (struct generated_file){.text = text_of(SOURCE, with_prefixes(text))});
    const struct scheduler scheduler = read_scheduler(code);
    struct edge *edge = read_edge(&scheduler);
    simplify_edge(edge);
    return edge;
}

static uint64_t value_in(const struct state *state, const char *wanted)
{
    REGISTERS(AS_VALUE)
    return 0;
}

// Small as often as not, so that tests come out both ways.
static uint64_t draw(uint64_t *seed)
{
    if (random_below(seed, 2))
        return random_below(seed, 4);
    return (uint64_t)random_below(seed, UINT32_MAX) << 32 | random_below(seed, UINT32_MAX);
}

// Gives how many of the results were known.
static size_t compare_one(const struct edge *edge, uint64_t *seed, bool tell_all)
{
    struct state state;
    REGISTERS(AS_DRAW)
    facts known = {0};
    EACH (variable, edge->variables)
        if (is_watched(*variable) && (tell_all || random_below(seed, 2)))
            APPEND(known, {*variable, value_in(&state, (*variable)->name)});
    fold_idle_state(edge, known);
    run_compiled(&state);

    size_t count = 0;
    EACH (each, edge->variables) {
        const struct variable *variable = *each;
        if (!is_watched(variable) || !variable->now.known)
            continue;
        count++;
        EXPECT_THAT(variable->now.value == value_in(&state, variable->name), "%s is not %" PRIu64,
                    variable->name, variable->now.value);
    }
    return count;
}

static void what_is_folded_is_what_the_compiler_gives(void)
{
    const size_t ROUNDS = 3000, ALL_BUT_THE_SIGNED = 11;
    const struct edge *edge = edge_of(TEXT_OF(EDGE));
    uint64_t seed = 1;
    for (size_t round = 0; round < ROUNDS; round++) {
        compare_one(edge, &seed, false);
        EXPECT(compare_one(edge, &seed, true) >= ALL_BUT_THE_SIGNED);
    }
}

static bool is_wire(const char *text, const char *name)
{
    const struct edge *edge = edge_of(text);
    EACH (variable, edge->variables)
        if (strcmp((*variable)->name, name) == 0)
            return (*variable)->role == TEMPORARY;
    return false;
}

static void only_what_follows_from_the_registers_is_a_wire(void)
{
    EXPECT(is_wire("a = (a + 1U); p = a;", "p"));
    EXPECT(is_wire("a = (a + 1U); if (a) { p = 1U; } else { p = b; } q = p;", "q"));
    EXPECT(!is_wire("p = a; a = (a + 1U);", "p"));
    EXPECT(!is_wire("a = (a + 1U); if (a) { p = 1U; }", "p"));
    EXPECT(!is_wire("a = (a + 1U); p = (p ^ a);", "p"));
    EXPECT(!is_wire("q = p; a = (a + 1U); p = a;", "q"));
    EXPECT(!is_wire("shadow = a; shadow = (a + 1U); p = a; a = shadow;", "p"));
}

static void read_text(void *text)
{
    edge_of(text);
}

static void code_of_another_kind_is_refused(void)
{
    static char *const OTHERS[] = {
        "while (a) { a = 0U; }", "a = VL_RANDOM_I(8);", "a = (b + c * d);",
        "other(vlSelf);",        "a = unknown;",        "VL_ASSIGNSEL_WI(8, 1, a, b);",
    };
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        EXPECT_THAT(try_step(read_text, OTHERS[i]), "%s was read", OTHERS[i]);
    EXPECT(!try_step(read_text, "a = (b + (c * d));"));
}

static void a_stale_table_loses_only_what_is_gone(void)
{
    const idle_states all = read_table("gone 1 1\nb 7 .\n> 0: 1 0\n", edge_of(TEXT_OF(EDGE)));
    if (!EXPECT_INT(all.count, 2) || !EXPECT_INT(all.at[0].facts.count, 1))
        return;
    EXPECT_TEXT(all.at[0].facts.at[0].variable->name, "b");
    EXPECT_INT(all.at[0].facts.at[0].value, 7);
    EXPECT_INT(all.at[0].followers.count, 2);
    EXPECT_INT(all.at[1].facts.count, 0);
}

static void run_all(void *unused)
{
    (void)unused;
    RUN(what_is_folded_is_what_the_compiler_gives);
    RUN(only_what_follows_from_the_registers_is_a_wire);
    RUN(code_of_another_kind_is_refused);
    RUN(a_stale_table_loses_only_what_is_gone);
}

int main(void)
{
    const char *refusal = run_job(run_all, NULL);
    if (refusal)
        puts(refusal);
    return check_summary() || refusal;
}
