#pragma once

#define VGAGEN_VERSION "1.0.0"
