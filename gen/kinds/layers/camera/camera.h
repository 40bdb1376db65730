/* What the files of the camera layer share. Its state in a Scene is its stored picture, an array of
 * Pixel. */
#pragma once

#include "kinds/kind.h"
#include "plan/memory.h"

/* `locked` falls when no right frame has ended for this long, in seconds. */
#define CAMERA_PATIENCE 0.49

enum { OV7670_ADDRESS = 0x21 };

typedef enum { CAMERA_RGB565, CAMERA_YUV422, CAMERA_GRAY8 } CameraFormat;
typedef enum { SENSOR_NONE, SENSOR_OV7670 } Sensor;

/* Each is a register's address, and in the byte below that its value. */
typedef LIST(uint32_t) RegisterWrites;

typedef struct {
    Size input;
    CameraFormat format;
    Sensor sensor;
    RegisterWrites registers;
    double pclk;
    ColorDepth color_depth;
    MemoryStyle memory;
    const char *file;

    const Port *clock;
    const Signal *locked, *has_picture;
    Image picture;        /* from `file`; no pixels without one */
    int xclk_divisor;     /* 1, or even */
    RegisterWrites setup; /* the sensor's own, and then `registers` */
} Camera;

/* Its record in the plan. */
typedef struct {
    const Net *locked, *has_picture;
} CameraProbes;

static inline int camera_pixel_bytes(const Camera *camera) {
    return camera->format == CAMERA_GRAY8 ? 1 : 2;
}

static inline int camera_line_bytes(const Camera *camera) {
    return camera->input.width * camera_pixel_bytes(camera);
}

static inline int camera_frame_bytes(const Camera *camera) {
    return camera->input.height * camera_line_bytes(camera);
}

/* camera.c: the name of a port, as NAME_href. */
const char *camera_port_name(Arena *arena, const Layer *layer, const char *pin);

/* frames.c: what a camera sends for the layer's `file`, or for a test card. */
uint8_t *camera_played_frame(Arena *arena, const Camera *camera);
/* The picture that a whole frame leaves in the memory. */
void camera_store_frame(const Camera *camera, const uint8_t *frame, Image picture);

/* sensor.c: checks the options against the sensor, and fills in `setup`. */
void camera_plan_setup(Design *design, const Layer *layer);
/* Drives NAME_xclk, and the sensor's pins. */
void camera_build_control(Plan *plan, const Layer *layer);

/* hardware.c */
Stream camera_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);
