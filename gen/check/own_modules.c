#include "check/own_modules.h"

#include "check/rigs/user.h"

void own_modules_describe(const Plan *plan, SimulatorRequest *request) {
    UserModules modules = user_instances(plan);
    FOR_EACH (own, modules) {
        const Subject *subject = user_subject(plan, *own);
        SimulatorModule module = {.unit = subject->unit,
                                  .at = subject->at,
                                  .shell = subject->shell,
                                  .is_clocked = user_is_fed(*own, FEED_CLOCK)};
        FOR_EACH (port, subject->ports)
            LIST_PUSH(plan->arena, module.ports,
                      (ModulePort){port->in_shell, port->pin, port->is_input, port->width});
        LIST_PUSH(plan->arena, request->modules, module);
    }
}

bool own_modules_have_wire(const Plan *plan, const Net *probe) {
    UserModules modules = user_instances(plan);
    FOR_EACH (own, modules)
        FOR_EACH (port, (*own)->ports)
            if ((port->signal || port->feed == FEED_SIGNAL) &&
                user_probe(plan, *own, port) == probe)
                return true;
    return false;
}
