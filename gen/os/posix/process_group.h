/* A group of processes that ends when this program does, by whatever signal. */
#pragma once

typedef struct {
    int leader; /* -1 if no group could be made; joining and closing then do nothing */
    int lifeline;
} ProcessGroup;

ProcessGroup process_group_open(void);
/* For a child, between fork and exec. */
void process_group_join(ProcessGroup group);
/* Once the members have been waited for. */
void process_group_close(ProcessGroup group);
