// The letters after a function's name give its result and operands: I is up to 32 bits, Q up to 64,
// W is wider, D is real and N is a string.
#include "verilator/reader/parser.h"

#include <fnmatch.h>

#define ARITHMETIC "@(?(MOD)DIV?(S)|MULS|POW?(SS)|SHIFT[LR]|SHIFTRS|EXTEND?(S)|SEL|BITSEL)"
#define REARRANGING "@(CONCAT|REPLICATE|STREAML?(_FAST))"

static bool matches(const struct expression *call, const char *pattern)
{
    return fnmatch(pattern, call->text, FNM_EXTMATCH) == 0;
}

bool type_call(struct expression *call)
{
    static const struct {
        const char *pattern;
        enum type type;
        bool pure;
    } KNOWN[] = {
        {"VL_@([GL]T?(E)?(S)|?(N)EQ)_[IW]*", INT, true},
        {"VL_" ARITHMETIC "_I+([IQW])", U32, true},
        {"VL_" ARITHMETIC "_Q+([IQW])", U64, true},
        {"VL_" REARRANGING "_I+([IQ])", U32, true},
        {"VL_" REARRANGING "_Q+([IQ])", U64, true},
        {"VL_@(RED+([A-Z])|COUNTONES|COUNTBITS|CLOG2|ONEHOT?(0)|MOSTSETBITP1|CHANGEXOR)_*", U32,
         true},
        {"VL_@(I?(S)TOR_D|RTOI?(ROUND)_[IQ]|CVT_[DQ]|CVT_PACK_STR|CONCATN|SET_Q)*", UNTYPED, true},
        {"@(pow|exp|log?(10)|sqrt|floor|ceil|hypot|atan2|?(a)@(sin|cos|tan)?(h))", UNTYPED, true},
        {"@(neq|at|word|any|size|data|*___trigger_anySet_*)", UNTYPED, true},
        {"VL_@(RANDOM|URANDOM_RANGE|?(SCOPED_)RAND_RESET?(_ASSIGN))_I", U32, false},
        {"VL_@(RANDOM|TIME_UNITED|?(SCOPED_)RAND_RESET?(_ASSIGN))_Q", U64, false},
    };
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        if (!matches(call, KNOWN[i].pattern))
            continue;
        call->type = KNOWN[i].type;
        if (call->kind == CALL)
            work_out(call);
        return KNOWN[i].pure;
    }
    return false;
}

static bool sets_operand(struct expression *call, size_t place, bool whole)
{
    struct expression *use =
        place < call->operands.count ? root_use(call->operands.at[place]) : NULL;
    if (use && use->variable->role != CONSTANT)
        use->access = whole && use == call->operands.at[place] ? WRITE : UPDATE;
    return use;
}

// Gives whether the call is known to do nothing else.
static bool mark_result(struct expression *call)
{
    if (matches(call, "VL_ASSIGNSEL_[IQW][IQW]"))
        return sets_operand(call, call->operands.count - 2, false);
    if (matches(call, "VL_ASSIGNBIT_[IQW][IO]"))
        return sets_operand(call, 1, false);
    if (matches(call, "assign"))
        return sets_operand(call, 0, true);
    size_t wide = 0; // the result comes first of the operands that are no integers
    while (wide < call->operands.count && call->operands.at[wide]->type)
        wide++;
    if (matches(call, "VL_@(" ARITHMETIC "|" REARRANGING "|ADD|SUB|MUL|AND|OR|XOR|NOT|NEGATE|COND|"
                      "ASSIGN|CLEAN|ZERO?(_RESET)|ALLONES)_W*([IQW])"))
        return sets_operand(call, wide, true);
    return matches(call, "VL_@(SET_W[IQ]|CONST?(HI|LO)_W_+([0-9])X)") &&
           sets_operand(call, wide, false);
}

struct statement *call_statement(struct expression *call)
{
    struct statement *statement =
        ARENA_NEW(struct statement, .kind = RUN, .value = call, .has_effects = !mark_result(call));
    if (statement->has_effects && !matches(call, "VL_?(F)WRITEF*"))
        for (size_t i = 0; i < call->operands.count; i++)
            sets_operand(call, i, false);
    return statement;
}
