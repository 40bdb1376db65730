/* What the camera is given: its clock, and a sensor's register values over SCCB. */
#include "kinds/layers/camera/camera.h"
#include "serial/i2c.h"

/* The waits are in bits' times: 3 ms after the reset pin, 10 ms after the reset register. */
enum { SCCB_HZ = 100000, FIRST_WAIT = 300, SECOND_WAIT = 1000, LATER_WAIT = 100 };

/* The OV7670's values, as its open drivers have them. Each list ends with 0. */
static const uint32_t START[] = {0x1280, /* reset */
                                 0x1180, /* PCLK is XCLK */
                                 0};
static const uint32_t RGB565[] = {0x1204, 0x40D0,                                 /* the format */
                                  0x4FB3, 0x50B3, 0x5100, 0x523D, 0x53A7, 0x54E4, /* the matrix */
                                  0};
static const uint32_t YUV422[] = {0x1200, 0x40C0, 0};
static const uint32_t ANY_FORMAT[] = {
    0x1180,                                         /* again, as a new format may undo it */
    0x8C00, 0x0400, 0x3A04,                         /* no RGB444, no CCIR656, and Y first */
    0xB084, 0x589E, 0x3DC0,                         /* true colours */
    0x13E7,                                         /* automatic gain, exposure and white */
    0x1713, 0x1801, 0x32B6, 0x1902, 0x1A7A, 0x030A, /* the window */
    0x703A, 0x7135, 0x7211, 0xA202,                 /* the scaler */
    0};
static const uint32_t VGA[] = {0x0C00, 0x3E00, 0x73F0, 0};
static const uint32_t QVGA[] = {0x0C04, 0x3E19, 0x73F1, 0};

static void add_writes(Arena *arena, Camera *camera, const uint32_t *writes) {
    for (; *writes; writes++)
        LIST_PUSH(arena, camera->setup, *writes);
}

static bool has_input(const Camera *camera, int width, int height) {
    return camera->input.width == width && camera->input.height == height;
}

/* The user's own registers may well make the chip do more. */
static void warn_of_other_modes(Design *design, const Layer *layer) {
    const Camera *camera = layer->settings;
    if (camera->registers.count)
        return;
    if (camera->format == CAMERA_GRAY8)
        diag_warning(design->diag, option_at(layer->node, "format"),
                     "an OV7670 sends two bytes a pixel, so gray8 will not lock; use yuv422 for a "
                     "grey picture");
    if (!has_input(camera, 640, 480) && !has_input(camera, 320, 240))
        diag_warning(design->diag, option_at(layer->node, "input"),
                     "an OV7670 is set up for 640x480 or 320x240, so this 'input' will not lock; "
                     "remove it, and let 'size' cut the picture down");
}

void camera_plan_setup(Design *design, const Layer *layer) {
    Camera *camera = layer->settings;
    if (camera->sensor == SENSOR_NONE) {
        if (camera->registers.count)
            diag_error(design->diag, option_at(layer->node, "registers"),
                       "with no sensor there is no SCCB to write 'registers' over; add 'sensor: "
                       "ov7670'");
        return;
    }
    warn_of_other_modes(design, layer);
    add_writes(design->arena, camera, START);
    add_writes(design->arena, camera, camera->format == CAMERA_RGB565 ? RGB565 : YUV422);
    add_writes(design->arena, camera, ANY_FORMAT);
    add_writes(design->arena, camera, has_input(camera, 320, 240) ? QVGA : VGA);
    FOR_EACH (write, camera->registers)
        LIST_PUSH(design->arena, camera->setup, *write);
}

static void drive(Plan *plan, const Layer *layer, const char *pin, Expr *value) {
    circuit_drive(plan_port(plan, camera_port_name(plan->arena, layer, pin)), value);
}

static Expr *build_xclk(Plan *plan, int divisor) {
    Circuit *circuit = plan->circuit;
    if (divisor == 1)
        return circuit->clk;
    circuit_section(circuit, "The camera's clock is clk / %d: %s.", divisor,
                    text_frequency(plan->arena, plan->design->clock_hz / divisor));
    Expr *turns = NULL;
    if (divisor > 2) {
        Expr *phase = circuit_register(circuit, "xclk_phase", bits_for(divisor / 2 - 1), NULL);
        turns = ex_reached(phase, (uint64_t)divisor / 2 - 1);
        register_when(phase, turns, ex_like(phase, 0));
        register_otherwise(phase, ex_plus(phase, 1));
    }
    Expr *xclk = circuit_register(circuit, "xclk", 1, turns);
    register_otherwise(xclk, ex_not(xclk));
    return xclk;
}

static void build_setup(Plan *plan, const Layer *layer) {
    Circuit *circuit = plan->circuit;
    RegisterWrites setup = ((const Camera *)layer->settings)->setup;
    circuit_section(circuit,
                    "After each reset, these go to the OV7670: a register, and its value.");
    Instance *core = circuit_core(circuit, "i2c_setup", "sccb");
    I2cParameters i2c = i2c_parameters((I2cSetup){.device = OV7670_ADDRESS,
                                                  .writes = setup.count,
                                                  .clock_hz = plan->design->clock_hz,
                                                  .bus_hz = SCCB_HZ,
                                                  .first_wait = FIRST_WAIT,
                                                  .second_wait = SECOND_WAIT,
                                                  .later_wait = LATER_WAIT});
    for (int i = 0; i < I2C_PARAMETERS; i++)
        instance_parameter(core, i2c.items[i].name, i2c.items[i].value);
    instance_bit_in(core, "rst", circuit->rst);
    Expr *index = instance_bus_out(core, "index", "setup_index", bits_for(setup.count));
    instance_bus_in(
        core, "entry",
        circuit_in_hex(circuit_table("setup_entry", index, setup.items, setup.count, 16, NULL)));
    drive(plan, layer, "scl", instance_bit_out(core, "scl", "scl"));
    drive(plan, layer, "sda", instance_bit_out(core, "sda", "sda"));
    drive(plan, layer, "reset_n", circuit_stage("reset_n", ex_not(circuit->rst), NULL));
    drive(plan, layer, "power_down", ex_false(circuit));
}

void camera_build_control(Plan *plan, const Layer *layer) {
    const Camera *camera = layer->settings;
    drive(plan, layer, "xclk", build_xclk(plan, camera->xclk_divisor));
    if (camera->sensor != SENSOR_NONE)
        build_setup(plan, layer);
}
