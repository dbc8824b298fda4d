/* Matrices times class vectors, where nearly all of the time is spent.
 *
 * The tiles take their sizes as constants, so that the sums stay in registers. */
#include "polygas_block.h"

/* A single state waits for floats to be widened, so it keeps the matrices that it uses again. */
#define MOST_KEPT_CLASSES 100
#define KEPT_KINDS 4

INLINE int used_again(polygas_matrix kind)
{
    return kind == EXCHANGE || kind == VISCOUS_SHARED || kind == HEAT_SHARED || kind == COUPLING;
}

/* A single state reads each tile once, too briefly for the processor to foresee the next.
 * Matrices with only small tiles stay in its cache. */
INLINE void prefetch_next_tile(const float *below, const float *above, size_t panel, size_t j,
                               const size_t panels)
{
    const size_t line = 64, bytes = panels < 6 ? 0 : panels * LANES * sizeof(float);
    size_t ahead = panels * panel * sizeof(float) + j * bytes, lines = (bytes + line - 1) / line;
    /* These are added as integers, because the last tile has no next. */
    UNROLLED_FOR (n, lines) {
        PREFETCH((const void *)((uintptr_t)below + ahead + n * line));
        PREFETCH((const void *)((uintptr_t)above + ahead + n * line));
    }
}

/* `panels` vecs of a product, from vec `top` on, for all `states` of the block. */
INLINE void product_tile(const block *b, polygas_matrix kind, const vec *vector, vec *result,
                         size_t top, const size_t panels, const size_t states)
{
    size_t panel = b->model->classes * LANES, width = b->width;
    size_t offset = kind * polygas_matrix_size(b->model) + top * panel;
    const float *below = b->band->below + offset, *above = b->band->above + offset;
    vec low[8], high[8], zero = {0};
    UNROLLED_FOR (n, panels * states)
        low[n] = high[n] = zero;
    for (size_t j = 0; j < b->column_count; j++) {
        size_t l = b->columns[j];
        prefetch_next_tile(below, above, panel, j, panels);
        UNROLLED_FOR (p, panels) {
            vec lower, upper;
            widen(below + p * panel + l * LANES, &lower);
            widen(above + p * panel + l * LANES, &upper);
            UNROLLED_FOR (s, states) {
                double factor = ((const double *)(vector + s * width))[l];
                low[p + s] = MULTIPLY_ADD(lower, factor, low[p + s]);
                high[p + s] = MULTIPLY_ADD(upper, factor, high[p + s]);
            }
        }
    }
    UNROLLED_FOR (n, panels * states) {
        size_t s = states > 1 ? n : 0;
        result[s * width + top + n - s] = low[n] + b->fraction[s] * (high[n] - low[n]);
    }
}

/* The same for a single state from its kept matrix, which the first use fills. */
INLINE void kept_tile(const block *b, polygas_matrix kind, const vec *vector, vec *result,
                      size_t top, const size_t panels, const int first_use)
{
    size_t panel = b->model->classes * LANES, width = b->width, count = b->column_count;
    size_t offset = kind * polygas_matrix_size(b->model) + top * panel;
    const float *below = b->band->below + offset, *above = b->band->above + offset;
    const size_t *columns = b->columns;
    double fraction = b->fraction[0];
    vec sums[12], zero = {0}, *column = b->kept[kind] + top;
    UNROLLED_FOR (p, panels)
        sums[p] = zero;
    for (size_t j = 0; j < count; j++, column += width) {
        size_t l = columns[j];
        double factor = ((const double *)vector)[l];
        if (first_use)
            prefetch_next_tile(below, above, panel, j, panels);
        UNROLLED_FOR (p, panels) {
            if (first_use) {
                vec lower, upper;
                widen(below + p * panel + l * LANES, &lower);
                widen(above + p * panel + l * LANES, &upper);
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
            tile(b, kind, vector, result, top, 6, last);                                           \
        for (; top + 3 <= b->width; top += 3)                                                      \
            tile(b, kind, vector, result, top, 3, last);                                           \
        if (top + 2 == b->width)                                                                   \
            tile(b, kind, vector, result, top, 2, last);                                           \
        else if (top < b->width)                                                                   \
            tile(b, kind, vector, result, top, 1, last);                                           \
    } while (0)

/* A matrix at each state's temperature, times that state's class vector. */
static void multiply(block *b, polygas_matrix kind, const vec *vector, vec *result)
{
    size_t top = 0;
    if (b->count > 1) {
        for (; top < b->width; top++)
            product_tile(b, kind, vector, result, top, 1, BLOCK);
    } else if (b->kept[kind]) {
        for (; top + 12 <= b->width; top += 12)
            kept_tile(b, kind, vector, result, top, 12, 0);
        IN_TILES(kept_tile, 0);
    } else if (b->unkept && used_again(kind)) {
        b->kept[kind] = b->unkept;
        b->unkept += b->column_count * b->width;
        IN_TILES(kept_tile, 1);
    } else {
        IN_TILES(product_tile, 1);
    }
}

static vec *product(block *b, polygas_matrix kind, const vec *vector)
{
    vec *result = take(b, 1);
    multiply(b, kind, vector, result);
    return result;
}

/* The sum over l of x_l M_kl, which several properties share. */
static const vec *pair_sum(block *b, polygas_matrix kind)
{
    if (!b->sums[kind])
        b->sums[kind] = product(b, kind, b->x);
    return b->sums[kind];
}

/* One element of a matrix at a state's temperature. */
INLINE double element(const block *b, polygas_matrix kind, size_t s, size_t k, size_t l)
{
    size_t at = kind * polygas_matrix_size(b->model) + polygas_element(b->model, k, l);
    double below = b->band->below[at];
    return below + b->fraction[s] * (b->band->above[at] - below);
}
