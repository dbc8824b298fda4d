/* The equations for any processor. GCC and Clang map two lanes onto SSE2 or NEON. */
#include "polygas_model.h"

#ifndef LANES /* the tests set other widths */
#ifdef __GNUC__
#define LANES 2
#else
#define LANES 1
#endif
#endif
#ifndef BLOCK
#define BLOCK 6
#endif
#include "polygas_outputs.h"

const polygas_kernels polygas_portable = {"portable", LANES, work_bytes, normalise, evaluate_band};
