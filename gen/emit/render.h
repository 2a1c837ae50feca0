/* Runs a target's templates through m4. */
#ifndef SHUFGEN_EMIT_RENDER_H
#define SHUFGEN_EMIT_RENDER_H

#include "emit/bindings.h"
#include "emit/emit.h"

/* Binds what every target uses: sg_version, sg_method, sg_n, sg_take, sg_word_bits, and the texts
 * @name@, @NAME@ (upper case), @command@, @subject@ and @rom_size@. */
void bind_common(Bindings *bindings, const Plan *plan, const EmitOptions *options);

/* Loads the prelude, the bindings and every template in `folder`, all of which only define macros,
 * and appends the expansion of the macro `entry` to `text`. */
void render(Buffer *text, const char *folder, const char *entry, const Bindings *bindings,
            const EmitOptions *options);

#endif
