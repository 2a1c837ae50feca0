#include "emit/hdl/names.h"

#include "base/memory.h"
#include "base/text.h"
#include "emit/emit.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char ports[] =
    " clk rst rst_n rand_data rand_valid rand_ready out_data out_last out_valid out_ready ";

static const char data_inputs[] = " in_data in_valid in_ready ";

static const char seed_inputs[] = " seed_data seed_valid ";

/* IEEE 1364-2005 */
static const char verilog_keywords[] =
    " always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config"
    " deassign default defparam design disable edge else end endcase endconfig endfunction"
    " endgenerate endmodule endprimitive endspecify endtable endtask event for force forever fork"
    " function generate genvar highz0 highz1 if ifnone incdir include initial inout input instance"
    " integer join large liblist library localparam macromodule medium module nand negedge nmos nor"
    " noshowcancelled not notif0 notif1 or output parameter pmos posedge primitive pull0 pull1"
    " pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg release repeat"
    " rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small specify specparam"
    " strong0 strong1 supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand"
    " trior trireg unsigned use uwire vectored wait wand weak0 weak1 while wire wor xnor xor ";

/* IEEE 1800-2017 */
static const char systemverilog_keywords[] =
    " accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof bit"
    " break byte chandle checker class clocking const constraint context continue cover covergroup"
    " coverpoint cross dist do endchecker endclass endclocking endgroup endinterface endpackage"
    " endprogram endproperty endsequence enum eventually expect export extends extern final"
    " first_match foreach forkjoin global iff ignore_bins illegal_bins implements implies import"
    " inside int interconnect interface intersect join_any join_none let local logic longint"
    " matches modport nettype new nexttime null package packed priority program property protected"
    " pure rand randc randcase randsequence ref reject_on restrict return s_always s_eventually"
    " s_nexttime s_until s_until_with sequence shortint shortreal soft solve static string strong"
    " struct super sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit type"
    " typedef union unique unique0 until until_with untyped var virtual void wait_order weak"
    " wildcard with within ";

/* SystemVerilog's built-in package, and words that Icarus Verilog or Verilator keep. */
static const char verilog_tool_words[] =
    " std mailbox process semaphore randomize bool wone wreal TOP ";

/* What Verilog-AMS 2.4 adds to Verilog's. Mixed-signal tools reserve them in any file. */
static const char verilog_ams_keywords[] =
    " above abs absdelay absdelta abstol ac_stim access acos acosh aliasparam analog analysis asin"
    " asinh atan atan2 atanh branch ceil connect connectmodule connectrules continuous cos cosh ddt"
    " ddt_nature ddx discipline discrete domain driver_update endconnectrules enddiscipline"
    " endnature endparamset exclude exp final_step flicker_noise floor flow from ground hypot idt"
    " idt_nature idtmod inf initial_step laplace_nd laplace_np laplace_zd laplace_zp last_crossing"
    " limexp ln log max merged min nature net_resolution noise_table noise_table_log paramset"
    " potential pow resolveto sin sinh slew split sqrt tan tanh timer transition units white_noise"
    " wreal zi_nd zi_np zi_zd zi_zp ";

/* IEEE 1076-2019, with the words of PSL */
static const char vhdl_keywords[] =
    " abs access after alias all and architecture array assert assume assume_guarantee attribute"
    " begin block body buffer bus case component configuration constant context cover default"
    " disconnect downto else elsif end entity exit fairness file for force function generate"
    " generic group guarded if impure in inertial inherit inout is label library linkage literal"
    " loop map mod nand new next nor not null of on open or others out package parameter port"
    " postponed private procedure process property protected pure range record register reject"
    " release rem report restrict restrict_guarantee return rol ror select sequence severity shared"
    " signal sla sll sra srl strong subtype then to transport type unaffected units until use"
    " variable view vmode vpkg vprop vunit wait when while with xnor xor ";

/* What the designs take from libraries; an entity of the same name would hide it. */
static const char vhdl_library_words[] =
    " ieee std work std_logic_1164 numeric_std boolean true false natural positive std_logic"
    " std_logic_vector unsigned rising_edge shift_right to_integer to_unsigned ";

const char *verilog_name_problem(const char *name) {
    if (word_is_listed(name, verilog_keywords))
        return "is a keyword of Verilog";
    if (word_is_listed(name, systemverilog_keywords))
        return "is a keyword of SystemVerilog";
    if (word_is_listed(name, verilog_tool_words))
        return "is reserved by Verilog tools";
    return word_is_listed(name, ports) ? "is the name of a port" : NULL;
}

static bool is_listed_in_any_case(const char *name, const char *list) {
    char *lower = copy_string(name);
    for (char *at = lower; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    bool listed = word_is_listed(lower, list);
    free(lower);
    return listed;
}

static bool is_listed(const char *name, const char *list, const Language *language) {
    return language->ignores_case ? is_listed_in_any_case(name, list) : word_is_listed(name, list);
}

const char *vhdl_name_problem(const char *name) {
    if (name[0] == '_' || name[strlen(name) - 1] == '_' || strstr(name, "__"))
        return "has an underscore first, last or doubled, which VHDL forbids";
    if (is_listed_in_any_case(name, vhdl_keywords))
        return "is a keyword of VHDL";
    if (is_listed_in_any_case(name, vhdl_library_words))
        return "belongs to VHDL's standard libraries";
    return is_listed_in_any_case(name, ports) ? "is the name of a port" : NULL;
}

bool names_an_optional_port(const char *name, const Request *request, const Language *language) {
    return (request->port == PORT_DATA && is_listed(name, data_inputs, language)) ||
           (request->seed_bits && is_listed(name, seed_inputs, language));
}

/* Tools hand a name that has no case to other languages in lower case. */
const char *language_reserving(const char *name, const Language *language) {
    if (is_listed_in_any_case(name, vhdl_keywords))
        return "VHDL";
    if (is_listed(name, verilog_keywords, language))
        return "Verilog";
    if (is_listed(name, systemverilog_keywords, language))
        return "SystemVerilog";
    return is_listed(name, verilog_ams_keywords, language) ? "Verilog-AMS" : NULL;
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return length;
}

/* The length of a comment, a Verilog attribute or a string, or of a word and its leading tick:
 * text that declares nothing. */
static size_t inert_length(const char *at, const Language *language) {
    if (starts_with(at, language->line_comment))
        return strcspn(at, "\n");
    if (starts_with(at, "(*") || starts_with(at, "/*"))
        return 2 + strcspn(at + 2, "*");
    if (at[0] == 'x' && at[1] == '"')
        return 3 + word_length(at + 2);
    return *at == '\'' ? 1 + word_length(at + 1) : 0;
}

void put_named(Buffer *text, const char *code, const char *name, const Language *language) {
    int (*compare)(const char *, const char *, size_t) =
        language->ignores_case ? strncasecmp : strncmp;
    size_t name_length = strlen(name);
    for (const char *at = code; *at;) {
        /* What is joined to the name is no word of its own. */
        size_t inert =
            at > code && at[-1] == NAME_MARK ? word_length(at) : inert_length(at, language);
        size_t word = inert ? 0 : word_length(at);
        size_t length = inert + word ? inert + word : 1;
        if (*at == NAME_MARK)
            buffer_puts(text, name);
        else
            buffer_append(text, at, length);
        if (word == name_length && compare(at, name, word) == 0)
            buffer_puts(text, "_inner");
        at += length;
    }
}
