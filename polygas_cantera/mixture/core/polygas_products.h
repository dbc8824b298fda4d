/* Matrices times class vectors, where most of the time is spent.
 *
 * The tiles take their sizes as constants, so that the sums stay in registers. */
#include "polygas_block.h"

/* A single state waits for floats to be widened, so it keeps the matrices that it uses again,
 * if they have no more elements than this. */
#define MOST_INTERPOLATED 10000

INLINE int used_again(const block *b, size_t slot)
{
    const polygas_arrays *out = b->call->arrays;
    const size_t *of = b->model->slot;
    if (slot == of[FRICTION]) /* which only the solvers of the fluxes come back to */
        return out->thermal_diff || out->fluxes;
    return slot == EXCHANGE || slot == VISCOUS_SHARED || slot == HEAT_SHARED || slot == of[DRIFT] ||
           slot == of[SORET_SHARED];
}

/* A single state reads each column once, too briefly for the processor to foresee the next part. */
INLINE void prefetch_next_slot(const block *b, const float *below, const float *above,
                               const size_t panels)
{
    const size_t line = 64,
                 lines = panels < 3 ? 0 : (panels * LANES * sizeof(float) - 1) / line + 1;
    size_t ahead = b->width * LANES * sizeof(float);
    /* These are added as integers, because the last slot has no next. */
    UNROLLED_FOR (n, lines) {
        PREFETCH((const void *)((uintptr_t)below + ahead + n * line));
        PREFETCH((const void *)((uintptr_t)above + ahead + n * line));
    }
}

/* `panels` vecs of a product, from vec `top` on, for all `states` of the block. */
INLINE void product_tile(const block *b, size_t slot, const vec *vector, vec *result, size_t top,
                         const size_t panels, const size_t states)
{
    size_t width = b->width, offset = (slot * width + top) * LANES, count = b->column_count;
    const float *const *below = b->below, *const *above = b->above;
    const size_t *rows = b->column_row;
    vec low[8], high[8], zero = {0};
    UNROLLED_FOR (n, panels * states)
        low[n] = high[n] = zero;
    for (size_t j = 0; j < count; j++) {
        size_t l = rows[j];
        prefetch_next_slot(b, below[j] + offset, above[j] + offset, panels);
        UNROLLED_FOR (p, panels) {
            vec lower, upper;
            widen(below[j] + offset + p * LANES, &lower);
            widen(above[j] + offset + p * LANES, &upper);
            UNROLLED_FOR (s, states) {
                double factor = ((const double *)(vector + s * width))[l];
                low[p + s] = MULTIPLY_ADD(lower, factor, low[p + s]);
                high[p + s] = MULTIPLY_ADD(upper, factor, high[p + s]);
            }
        }
    }
    const double *fraction = b->states->fraction;
    UNROLLED_FOR (n, panels * states) {
        size_t s = states > 1 ? n : 0;
        result[s * width + top + n - s] = low[n] + fraction[s] * (high[n] - low[n]);
    }
}

/* The same for a single state from its interpolated matrix, which the first use fills. */
INLINE void interpolated_tile(const block *b, size_t slot, const vec *vector, vec *result,
                              size_t top, const size_t panels, const int first_use)
{
    size_t width = b->width, offset = (slot * width + top) * LANES, count = b->column_count;
    const float *const *below = b->below, *const *above = b->above;
    const size_t *rows = b->column_row;
    double fraction = b->states->fraction[0];
    vec sums[12], zero = {0}, *column = b->interpolated[slot] + top;
    UNROLLED_FOR (p, panels)
        sums[p] = zero;
    for (size_t j = 0; j < count; j++, column += width) {
        double factor = ((const double *)vector)[rows[j]];
        const float *low = first_use ? below[j] + offset : NULL;
        const float *high = first_use ? above[j] + offset : NULL;
        if (first_use)
            prefetch_next_slot(b, low, high, panels);
        UNROLLED_FOR (p, panels) {
            if (first_use) {
                vec lower, upper;
                widen(low + p * LANES, &lower);
                widen(high + p * LANES, &upper);
                column[p] = MULTIPLY_ADD(upper, fraction, lower * (1 - fraction));
            }
            sums[p] = MULTIPLY_ADD(column[p], factor, sums[p]);
        }
    }
    UNROLLED_FOR (p, panels)
        result[top + p] = sums[p];
}

/* Covers the rows with the largest tiles that fit. */
#define IN_TILES(tile, last)                                                                       \
    do {                                                                                           \
        for (; top + 6 <= b->width; top += 6)                                                      \
            tile(b, slot, vector, result, top, 6, last);                                           \
        for (; top + 3 <= b->width; top += 3)                                                      \
            tile(b, slot, vector, result, top, 3, last);                                           \
        if (top + 2 == b->width)                                                                   \
            tile(b, slot, vector, result, top, 2, last);                                           \
        else if (top < b->width)                                                                   \
            tile(b, slot, vector, result, top, 1, last);                                           \
    } while (0)

/* A matrix at each state's temperature, times that state's class vector, which must be zero
 * outside the block's columns. */
static void multiply(block *b, polygas_matrix kind, const vec *vector, vec *result)
{
    size_t top = 0, slot = b->model->slot[kind], vecs = b->column_count * b->width;
    if (b->count > 1) {
        for (; top < b->width; top++)
            product_tile(b, slot, vector, result, top, 1, BLOCK);
    } else if (b->interpolated[slot]) {
        for (; top + 12 <= b->width; top += 12)
            interpolated_tile(b, slot, vector, result, top, 12, 0);
        IN_TILES(interpolated_tile, 0);
    } else if (vecs * LANES <= MOST_INTERPOLATED && used_again(b, slot)) {
        b->interpolated[slot] = allocate_lasting(b->call, vecs * sizeof(vec));
        IN_TILES(interpolated_tile, 1);
    } else {
        IN_TILES(product_tile, 1);
    }
}

static vec *product(block *b, polygas_matrix kind, const vec *vector)
{
    vec *result = new_vectors(b, 1);
    multiply(b, kind, vector, result);
    return result;
}

/* The sum over l of x_l M_kl, which several properties share. */
static const vec *pair_sum(block *b, polygas_matrix kind)
{
    size_t slot = b->model->slot[kind];
    if (!b->sums[slot]) {
        vec *sum = allocate_lasting(b->call, b->size * sizeof(vec));
        multiply(b, kind, b->x, sum);
        b->sums[slot] = sum;
    }
    return b->sums[slot];
}

/* Vec p of the block's column j, at a state's temperature. */
INLINE void column_part(const block *b, polygas_matrix kind, size_t s, size_t p, size_t j,
                        vec *part)
{
    size_t offset = (b->model->slot[kind] * b->width + p) * LANES;
    vec below, above;
    widen(b->below[j] + offset, &below);
    widen(b->above[j] + offset, &above);
    *part = below + b->states->fraction[s] * (above - below);
}
