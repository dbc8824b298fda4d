/* The equations for processors with AVX2 and FMA. */
#include "polygas_model.h"

#ifdef POLYGAS_X86
#include <immintrin.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#else
#pragma GCC target("avx2,fma")
#endif

#define LANES 4
#define BLOCK 6
#define WIDEN(floats) _mm256_cvtps_pd(_mm_loadu_ps(floats))
#define MULTIPLY_ADD(a, b, c) _mm256_fmadd_pd(a, _mm256_set1_pd(b), c)
#include "polygas_outputs.h"

#ifdef __clang__
#pragma clang attribute pop
#endif

const polygas_kernels polygas_avx2 = {"avx2", LANES, work_bytes, normalise, evaluate_band};
#endif
