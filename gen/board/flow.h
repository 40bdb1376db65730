/* The tool flows that turn a project into a bitstream. */
#pragma once

#include <stdbool.h>

#include "base/language.h"

typedef struct {
    const char *template; /* in the flow's folder */
    const char *name;     /* with NAME for the design's; an empty file is left out */
} ProjectFile;

/* How a flow takes the FPGA's part number: as it is, or in pieces that board/part.c cuts. */
typedef enum { PART_WHOLE, PART_DASHED, PART_ECP5, PART_GOWIN } PartStyle;

typedef struct {
    const char *id; /* also its folder under templates/board/ */
    const char *title;
    const char *programs;  /* that a build runs, if the title names none of them; or NULL */
    const char *bitstream; /* with NAME likewise */
    ProjectFile files[8];  /* beside the Makefile and the batch files; ends with zeros */
    PartStyle part_style;
    const char *part_form;      /* for people, as in "DEVICE-PACKAGE" */
    const char *standard_marks; /* that the name of an I/O standard may hold */
    /* It may not look for a data file beside the source that reads it. */
    bool needs_data_copies[LANGUAGES];
    /* Of the time that an SRAM leaves for the FPGA's pins, the part for the way out. It is larger
     * where the tool counts the clock's own delay. */
    double output_share;
    bool lists_mem_files; /* and so needs no copy of one that is named with no folder */
    bool reads_vhdl_through_ghdl;
} Flow;

extern const Flow quartus_flow, ise_flow, vivado_flow, icestorm_flow, trellis_flow, gowin_flow;
/* For an FPGA that vgagen does not know. It has no files. */
extern const Flow no_flow;
