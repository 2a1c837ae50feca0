#include "emit/hdl/table.h"

#include "base/bits.h"

/* WIDTH leaves room for the templates' indentation. Longer vectors are cut into pieces. */
enum { WIDTH = 88, PIECE_BITS = 128, GROUP_ENTRIES = 32 };

typedef struct {
    const Table *table;
    Buffer *text;
    size_t column; /* of the text's last line */
    Buffer word;   /* what is to follow, unbroken */
    mpz_t value, piece;
} Writer;

unsigned padded_msb(unsigned bits) {
    return (unsigned)divide_up(bits, 4) * 4 - 1;
}

static void end_line(Writer *writer) {
    buffer_putc(writer->text, '\n');
    writer->column = 0;
}

/* `indent` starts the next line, if the word does not fit on this one. */
static void end_word(Writer *writer, const char *indent) {
    size_t before = writer->text->length - writer->column;
    if (writer->column > 0 && writer->column + 1 + writer->word.length > WIDTH) {
        end_line(writer);
        before = writer->text->length;
        buffer_puts(writer->text, indent);
    } else if (writer->column > 0) {
        buffer_putc(writer->text, ' ');
    }
    buffer_append(writer->text, writer->word.data, writer->word.length);
    writer->column = writer->text->length - before;
    buffer_clear(&writer->word);
}

static void put_vector(Writer *writer, Language language) {
    /* VHDL-2008 could otherwise read joined pieces as a slice of the enclosing array. */
    bool qualify = language == LANGUAGE_VHDL && writer->table->bits > PIECE_BITS;
    buffer_puts(&writer->word, qualify ? "vector_t'(" : "");
    for (unsigned end = writer->table->bits; end > 0;) {
        unsigned bits = (end - 1) % PIECE_BITS + 1;
        end -= bits;
        mpz_tdiv_q_2exp(writer->piece, writer->value, end);
        mpz_tdiv_r_2exp(writer->piece, writer->piece, bits);
        if (language == LANGUAGE_VERILOG)
            buffer_printf(&writer->word, "%u'h", bits);
        else
            buffer_puts(&writer->word, "x\"");
        buffer_put_big(&writer->word, writer->piece, 16, divide_up(bits, 4));
        if (language == LANGUAGE_VERILOG)
            buffer_puts(&writer->word, end ? "," : "");
        else
            buffer_puts(&writer->word, end ? "\" &" : "\"");
        if (end)
            end_word(writer, "    ");
    }
    buffer_puts(&writer->word, qualify ? ")" : "");
}

static void put_entry(Writer *writer, Language language, size_t row, size_t column) {
    const Table *table = writer->table;
    table->entry(writer->value, table->context, row, column);
    if (table->vectors)
        put_vector(writer, language);
    else if (language == LANGUAGE_VERILOG)
        buffer_printf(&writer->word, "%u'd%lu", table->bits, mpz_get_ui(writer->value));
    else
        buffer_printf(&writer->word, "%lu", mpz_get_ui(writer->value));
}

/* Verilog counts from the right, and VHDL's arrays from the left. */
static void put_entries(Writer *writer, Language language, size_t row) {
    size_t count = writer->table->columns ? writer->table->columns : 1;
    /* Verilator takes quadratic time to join a flat list. */
    bool grouped = language == LANGUAGE_VERILOG && count > 2 * GROUP_ENTRIES;
    for (size_t i = 0; i < count; i++) {
        bool is_last = i + 1 == count;
        buffer_puts(&writer->word, grouped && i % GROUP_ENTRIES == 0 ? "{" : "");
        put_entry(writer, language, row, language == LANGUAGE_VERILOG ? count - 1 - i : i);
        buffer_puts(&writer->word, grouped && (is_last || (i + 1) % GROUP_ENTRIES == 0) ? "}" : "");
        if (is_last)
            break;
        buffer_putc(&writer->word, ',');
        end_word(writer, "    ");
    }
}

static bool is_long_row(const Table *table) {
    return table->columns > 0 || table->bits > PIECE_BITS;
}

static void put_verilog_row(Writer *writer, size_t row) {
    const Table *table = writer->table;
    if (table->memory)
        buffer_printf(&writer->word, "%s[%zu] = ", table->name, row);
    else if (row + 1 < table->rows)
        buffer_printf(&writer->word, "%zu: %s = ", row, table->name);
    else
        buffer_printf(&writer->word, "default: %s = ", table->name);
    buffer_puts(&writer->word, is_long_row(table) ? "{" : "");
    put_entries(writer, LANGUAGE_VERILOG, row);
    buffer_puts(&writer->word, is_long_row(table) ? "};" : ";");
}

/* An aggregate of one must name its index. */
static void put_vhdl_row(Writer *writer, size_t row) {
    const Table *table = writer->table;
    if (table->columns > 0 || table->rows == 1)
        buffer_printf(&writer->word, "%zu => ", row);
    buffer_puts(&writer->word, table->columns == 0 ? "" : table->columns == 1 ? "(0 => " : "(");
    put_entries(writer, LANGUAGE_VHDL, row);
    buffer_puts(&writer->word, table->columns ? ")" : "");
    buffer_puts(&writer->word, row + 1 < table->rows ? "," : "");
}

void bind_hdl_table(Bindings *bindings, Language language, const Table *table) {
    Writer writer = {.table = table, .text = bind_text(bindings, table->name)};
    mpz_inits(writer.value, writer.piece, NULL);
    for (size_t row = 0; row < table->rows; row++) {
        if (language == LANGUAGE_VERILOG)
            put_verilog_row(&writer, row);
        else
            put_vhdl_row(&writer, row);
        end_word(&writer, is_long_row(table) ? "    " : "");
        if (is_long_row(table))
            end_line(&writer);
    }
    mpz_clears(writer.value, writer.piece, NULL);
    buffer_free(&writer.word);
}
