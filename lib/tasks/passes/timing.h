#include "core/curve/along.h"
