/* A small, strict template engine. An unknown name is an error with the template's own place.
 *
 *   {{a.b}}                        a value
 *   {{,}}  {{;}}                   that mark, except in a loop's last round
 *   {{|}}                          lines up with the same mark on the neighbouring lines
 *   {% if a %} {% elif not b %} {% else %} {% end %}
 *   {% for item in list %} {% end %}       with loop.first, loop.last and loop.index
 *   {% define part %} {% end %}    a part, which {% use part %} prints at the tag's indentation
 *   {% include PATH %}             the same for another template
 *   {% include FILE in a.b %}      the same, from the folder that a value names
 *   {% table words 8 `x"{x}"` `, ` %}      memory words, 8 a line; see table.h
 *   {# a comment #}
 *
 * A line that holds only a {% %} or {# #} tag leaves no line behind.
 */
#pragma once

#include "template/value.h"

/* Renders templates/PATH. A fault in it is vgagen's own, and ends the program. */
char *template_render(const char *path, const Value *values);

/* Returns NULL and sets `*error` on a fault. */
char *template_render_text(const char *name, const char *text, const Value *values,
                           const char **error);
