/* Arithmetic on a block: up to BLOCK states in one temperature band.
 *
 * This file and those that build on it are compiled once for each instruction set. A `vec` holds
 * LANES neighbouring classes, and a class vector holds all classes of each state in turn. */
#include <math.h>

#include "polygas_states.h"

#if LANES == 1
typedef double vec;
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))
#else
typedef double vec __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
typedef uint64_t bits __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
#ifndef LESSER
#define CHOOSE(mask, a, b) ((vec)(((bits)(a) & (bits)(mask)) | ((bits)(b) & ~(bits)(mask))))
#define LESSER(a, b) CHOOSE((a) < (b), a, b)
#define GREATER(a, b) CHOOSE((a) > (b), a, b)
#endif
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
#define PREFETCH_FOR_LATER(address)                                                                \
    __builtin_prefetch(address, 0, 2) /* not into the first cache                                  \
                                       */
#else
#define PREFETCH_FOR_LATER(address)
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
    size_t index[BLOCK]; /* in the call */
    double fraction[BLOCK], T[BLOCK], P[BLOCK], mean_mass[BLOCK];
    /* T^(exponent - 1), by which every property exceeds what the tables give */
    double power[BLOCK];
    double dense_factor[BLOCK]; /* on every diffusion coefficient */
    double *species_x;          /* mole fractions, padded_species a state */
} block_states;

/* Its rows are all classes, or just the partners (polygas_partners.h). */
typedef struct {
    const polygas_model *model;
    polygas_call *call;
    const block_states *states;
    size_t node, count, width, size; /* count states of `width` vecs each, and their product */
    const vec *class_x;              /* mole fractions */
    const vec *x;                    /* the same as partners, where traces have faded out */
    const vec *mass;
    const double *tables[CLASS_TABLES]; /* at the node, with the next node's row behind it */
    /* Products sum over these columns, each given by its row and by its floats at both nodes. */
    size_t column_count, *column_row;
    const float **below, **above;
    size_t slot_floats;              /* from a column of one matrix to the same of the next */
    const vec *sums[MATRIX_KINDS];   /* by slot, once they are known */
    vec *interpolated[MATRIX_KINDS]; /* a single state's matrices; see polygas_products.h */
} block;

#define EACH(i) for (size_t i = 0, i##_end = b->size; i < i##_end; i++)
#define EACH_STATE(s) for (size_t s = 0, s##_end = b->count; s < s##_end; s++)
#define EACH_OF_STATE(i, s) for (size_t i = (s)*b->width, i##_end = i + b->width; i < i##_end; i++)
#define EACH_SPECIES(k) for (size_t k = 0, k##_end = b->model->species; k < k##_end; k++)

INLINE size_t checked_bytes(polygas_call *call, size_t bytes)
{
    bytes = (bytes + 8 * LANES - 1) / (8 * LANES) * (8 * LANES);
    if (bytes > (size_t)(call->work.high - call->work.low))
        longjmp(call->abandon, WORK_EXHAUSTED);
    return bytes;
}

/* Work memory that `release` gives back. */
INLINE void *allocate(polygas_call *call, size_t bytes)
{
    bytes = checked_bytes(call, bytes);
    return (call->work.low += bytes) - bytes;
}

/* Gives back `first` and all that was allocated after it. */
INLINE void release(const block *b, const void *first)
{
    b->call->work.low = (char *)first;
}

/* Work memory for what a block remembers, which no `release` can take from it. */
INLINE void *allocate_lasting(polygas_call *call, size_t bytes)
{
    return call->work.high -= checked_bytes(call, bytes);
}

/* `parts` class vectors, one behind the other. */
INLINE vec *new_vectors(const block *b, size_t parts)
{
    return allocate(b->call, parts * b->size * sizeof(vec));
}

/* A value of each species, for each state. */
INLINE double *new_by_species(const block *b)
{
    return allocate(b->call, b->count * b->model->padded_species * sizeof(double));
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

INLINE const double *fractions_of(const block *b, size_t s)
{
    return species_of(b, b->states->species_x, s);
}

INLINE double sum_of_lanes(const vec *lanes)
{
    double sums[2] = {((const double *)lanes)[0],
                      LANES > 1 ? ((const double *)lanes)[LANES > 1] : 0};
    UNROLLED for (size_t lane = 2; lane < LANES; lane++) sums[lane % 2] +=
        ((const double *)lanes)[lane];
    return sums[0] + sums[1];
}

/* The scalar product of each state, for vectors that stack `parts` class vectors. */
INLINE void dot(const block *b, size_t parts, const vec *first, const vec *second, double *result)
{
    size_t width = b->width, i = 0;
    vec sums[BLOCK], zero = {0};
    UNROLLED_FOR (s, BLOCK)
        sums[s] = zero;
    if (b->count == 1) { /* in three sums, which do not wait for each other */
        for (; i + 3 <= parts * width; i += 3)
            UNROLLED_FOR (n, 3)
                sums[n] += first[i + n] * second[i + n];
        for (; i < parts * width; i++)
            sums[0] += first[i] * second[i];
        sums[0] += sums[1] + sums[2];
        *result = sum_of_lanes(sums);
        return;
    }
    for (size_t part = 0; part < parts; part++, first += BLOCK * width, second += BLOCK * width)
        for (i = 0; i < width; i++)
            UNROLLED_FOR (s, BLOCK)
                sums[s] += first[s * width + i] * second[s * width + i];
    UNROLLED_FOR (s, BLOCK)
        result[s] = sum_of_lanes(&sums[s]);
}

/* The mole-fraction means of `count` rows of weights by species. */
INLINE void means_of(const polygas_model *m, const double *x, const double *weights,
                     const size_t count, double *means)
{
    size_t width = m->padded_species / LANES;
    vec sums[DENSE_WEIGHTS], zero = {0};
    UNROLLED_FOR (row, count)
        sums[row] = zero;
    for (size_t i = 0; i < width; i++)
        UNROLLED_FOR (row, count)
            sums[row] += ((const vec *)x)[i] * ((const vec *)weights)[row * width + i];
    UNROLLED_FOR (row, count)
        means[row] = sum_of_lanes(&sums[row]);
}

/* A table's values for each state. */
static vec *fill_from(const block *b, polygas_table kind, vec *result)
{
    size_t width = b->width;
    const vec *below = (const vec *)b->tables[kind], *above = below + (kind < C_ROT ? 0 : width);
    const double *fraction = b->states->fraction;
    if (b->count == 1) {
        for (size_t i = 0; i < width; i++)
            result[i] = below[i] + fraction[0] * (above[i] - below[i]);
        return result;
    }
    for (size_t i = 0; i < width; i++) {
        vec low = below[i], rise = above[i] - low;
        UNROLLED_FOR (s, BLOCK)
            result[s * width + i] = low + fraction[s] * rise;
    }
    return result;
}

INLINE vec *from_table(const block *b, polygas_table kind)
{
    return fill_from(b, kind, new_vectors(b, 1));
}

static vec *times(const block *b, const vec *first, const vec *second)
{
    vec *result = new_vectors(b, 1);
    EACH (i)
        result[i] = first[i] * second[i];
    return result;
}
