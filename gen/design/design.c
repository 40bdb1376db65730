#include "design/design.h"

#include <math.h>

#include "base/numbers.h"
#include "kinds/kind.h"

Part *design_find_part(const Design *design, const PartKind *kind, const char *name) {
    FOR_EACH (part, design->parts)
        if ((*part)->kind == kind && (!name || text_equal_nocase((*part)->name, name)))
            return *part;
    return NULL;
}

Size layer_size_or_screen(const Design *design, const Layer *layer) {
    int scale = layer->place.scale;
    if (layer->place.size.width)
        return layer->place.size;
    return (Size){max_int(design->screen.width / scale, 1),
                  max_int(design->screen.height / scale, 1)};
}

int pipeline_radius(Pipeline pipeline) {
    int radius = 0;
    FOR_EACH (filter, pipeline)
        radius += (*filter)->radius;
    return radius;
}

int design_lead_lines(const Design *design) {
    int lead = 0;
    FOR_EACH (layer, design->layers)
        lead = max_int(lead, (*layer)->place.scale * pipeline_radius((*layer)->pipeline));
    return lead + pipeline_radius(design->pipeline);
}

int64_t design_clocks(const Design *design, double seconds) {
    return llround(seconds * design->clock_hz);
}

const KindInfo *kind_at(const void *list, int index) {
    const KindInfo *info;
    memcpy(&info, (const char *)list + (size_t)index * sizeof info, sizeof info);
    return info;
}

const void *kind_find(Reader *reader, const void *list, const char *what, const Node *name) {
    TextList names = {0};
    const char *meant = name->text;
    for (const KindInfo *info; (info = kind_at(list, names.count));) {
        if (key_means(name->text, info->name) ||
            (info->alias && key_means(name->text, info->alias)))
            return info;
        if (key_is_among(reader->arena, name->text, info->sought_as))
            meant = info->name;
        LIST_PUSH(reader->arena, names, info->name);
    }
    diag_error(reader->diag, name->at, "unknown %s '%.80s'%s", what, name->text,
               option_hint(reader->arena, meant, names));
    return NULL;
}
