/* The equations for processors with AVX-512. */
#include "polygas_model.h"

#ifdef POLYGAS_X86
#include <immintrin.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx512f"))), apply_to = function)
#else
#pragma GCC target("avx512f")
#endif

#define LANES 8
#define BLOCK 8
#define WIDEN(floats) _mm512_cvtps_pd(_mm256_loadu_ps(floats))
#define MULTIPLY_ADD(a, b, c) _mm512_fmadd_pd(a, _mm512_set1_pd(b), c)
#include "polygas_outputs.h"

#ifdef __clang__
#pragma clang attribute pop
#endif

const polygas_kernels polygas_avx512 = {"avx512", LANES, work_bytes, normalise, evaluate_band};
#endif
