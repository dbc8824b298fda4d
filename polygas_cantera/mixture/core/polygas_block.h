/* Arithmetic on a block: up to BLOCK states in one temperature band.
 *
 * This file and those that build on it are compiled once for each instruction set. A `vec` holds
 * LANES neighbouring classes, and a class vector holds all classes of each state in turn. */
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "polygas_model.h"

#if LANES == 1
typedef double vec;
typedef int64_t flags;
#else
typedef double vec __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
typedef int64_t flags __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
#endif

#if defined(__clang__)
#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("unroll")
#elif defined(__GNUC__) && __GNUC__ >= 8
#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 12")
#else
#define INLINE static inline
#define UNROLLED
#endif

#define UNROLLED_FOR(i, count) UNROLLED for (size_t i = 0; i < (count); i++)

#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address)
#endif

#ifndef WIDEN
INLINE void widen(const float *floats, vec *wide)
{
    UNROLLED_FOR (lane, LANES)
        ((double *)wide)[lane] = floats[lane];
}
#define MULTIPLY_ADD(a, b, c) ((a) * (b) + (c))
#else
INLINE void widen(const float *floats, vec *wide)
{
    *wide = WIDEN(floats);
}
#endif

typedef struct {
    const polygas_model *model;
    const polygas_band *band;
    size_t count, width, size; /* states; vecs a state; and their product */
    size_t state[BLOCK];       /* indices in the call */
    double fraction[BLOCK], T[BLOCK], P[BLOCK], mean_mass[BLOCK];
    double
        power[BLOCK];  /* T^(exponent - 1), by which every property exceeds what the tables give */
    double *species_x; /* mole fractions, padded_species a state */
    vec *x, *mass;     /* by class */
    size_t *columns, column_count; /* the classes that products sum over */
    vec *sums[MATRIX_KINDS];
    vec *kept[MATRIX_KINDS]; /* a single state's interpolated matrices; see polygas_products.h */
    vec *unkept;             /* room for them, or NULL */
    vec *unused;             /* the rest of the work space */
} block;

#define EACH(i) for (size_t i = 0, i##_end = b->size; i < i##_end; i++)
#define EACH_STATE(s) for (size_t s = 0, s##_end = b->count; s < s##_end; s++)
#define EACH_OF_STATE(i, s) for (size_t i = (s)*b->width, i##_end = i + b->width; i < i##_end; i++)
#define EACH_SPECIES(k) for (size_t k = 0, k##_end = b->model->species; k < k##_end; k++)

/* Room for `parts` class vectors. */
INLINE vec *take(block *b, size_t parts)
{
    b->unused += parts * b->size;
    return b->unused - parts * b->size;
}

/* Room for a value of each species, for each state. */
INLINE double *take_by_species(block *b)
{
    double *taken = (double *)b->unused;
    b->unused += b->count * b->model->padded_species / LANES;
    return taken;
}

/* One state's part of a class vector, and of a vector by species. */
INLINE double *classes_of(const block *b, const vec *vector, size_t s)
{
    return (double *)(vector + s * b->width);
}

INLINE double *species_of(const block *b, double *vector, size_t s)
{
    return vector + s * b->model->padded_species;
}

INLINE double sum_of_lanes(const vec *lanes)
{
    double sums[2] = {0, 0};
    UNROLLED_FOR (lane, LANES)
        sums[lane % 2] += ((const double *)lanes)[lane];
    return sums[0] + sums[1];
}

/* The scalar product of each state, for vectors that stack `parts` class vectors. */
INLINE void dot(const block *b, size_t parts, const vec *first, const vec *second, double *result)
{
    EACH_STATE (s) {
        vec sum = {0};
        for (size_t part = 0; part < parts * b->size; part += b->size)
            EACH_OF_STATE (i, s)
                sum += first[part + i] * second[part + i];
        result[s] = sum_of_lanes(&sum);
    }
}

/* The same row of constants for every state. */
static vec *repeated(block *b, const double *constants)
{
    vec *result = take(b, 1);
    EACH_STATE (s)
        for (size_t i = 0; i < b->width; i++)
            result[s * b->width + i] = ((const vec *)constants)[i];
    return result;
}

static vec *at_temperature(block *b, const double *table)
{
    const vec *below = (const vec *)table + b->band->node * b->width, *above = below + b->width;
    vec *result = take(b, 1);
    EACH_STATE (s)
        for (size_t i = 0; i < b->width; i++)
            result[s * b->width + i] = below[i] + b->fraction[s] * (above[i] - below[i]);
    return result;
}

static vec *times(block *b, const vec *first, const vec *second)
{
    vec *result = take(b, 1);
    EACH (i)
        result[i] = first[i] * second[i];
    return result;
}
