/* The plain shuffles that another engine calls. Each is rendered by itself under a name of its own,
 * so it is the same code as a whole file has for that size, vector paths and all. */
#include "emit/c/c.h"

#include "emit/render.h"
#include "plan/derangement/derangement.h"

#include <inttypes.h>
#include <stdlib.h>

static void put_shuffle(Buffer *text, const Plan *plan, const Plan *shuffle,
                        const EmitOptions *options) {
    char *name = format_string("%s_of%" PRIu32, options->name, shuffle->group->degree);
    EmitOptions renamed = *options;
    renamed.name = name;
    renamed.m4_dump = NULL;

    Bindings bindings = {0};
    bind_interface(&bindings, plan, options);
    if (plan->engine->kind == ENGINE_DERANGEMENT && plan->derangement->fill == DERANGE_SWAPPED)
        bind_flag(&bindings, "sg_has_fill", false); /* it makes its own swaps */
    bind_program(&bindings, shuffle);
    bind_tuning(&bindings);
    bind_common(&bindings, shuffle, &renamed);
    buffer_puts(bind_text(&bindings, "caller"), options->name);
    Buffer code = {0};
    render(&code, c_target.name, "sg_called_shuffle", &bindings, &renamed);
    buffer_printf(text, "%s\n", buffer_text(&code));
    buffer_free(&code);
    bindings_free(&bindings);
    free(name);
}

void bind_shuffles(Bindings *bindings, const Plan *plan, const EmitOptions *options) {
    Buffer *text = bind_text(bindings, "shuffles");
    for (size_t i = 0; i < plan->shuffle_count; i++)
        put_shuffle(text, plan, &plan->shuffles[i], options);
}
