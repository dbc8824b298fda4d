/* The matrices of Monchick, Pereira and Mason's linear systems, at one temperature node.
 *
 * With the mole fractions taken out and row k divided by x_k, each depends on temperature alone.
 * They are stored as floats and summed as doubles, which keeps results smooth to rounding. */
#include <math.h>
#include <stdlib.h>

#include "polygas_model.h"

#ifndef POLYGAS_CACHE_BYTES
#define POLYGAS_CACHE_BYTES 400000000 /* beyond this, each call builds the nodes that it needs */
#endif
#define TILE 32 /* classes: a tile and its mirror image then stay in the processor's cache */

typedef struct {
    double w, a, b, c; /* W, A*, B* and C* */
} pair;

static size_t triangle(size_t k, size_t l)
{
    return k > l ? k * (k + 1) / 2 + l : l * (l + 1) / 2 + k;
}

static double between(double below, double above, double fraction)
{
    return below + fraction * (above - below);
}

/* Interpolates the collision integrals in ln T* and in the reduced dipole energy. */
static pair from_potential(const polygas_model *m, size_t index, double log_T, double power)
{
    double last = (double)m->lattice_columns - 1.001, values[4];
    double column = (log_T - m->pair_log_depth[index] - m->lattice_first) / m->lattice_step;
    column = column < 0 ? 0 : column > last ? last : column;
    double row = m->pair_lattice_row[index];
    int i = (int)row, j = (int)column;
    const double *near = m->lattice + 4 * ((size_t)i * m->lattice_columns + (size_t)j);
    const double *far = near + 4 * m->lattice_columns;
    for (int n = 0; n < 4; n++) {
        values[n] = between(near[n], near[n + 4], column - j);
        if (row > i)
            values[n] = between(values[n], between(far[n], far[n + 4], column - j), row - i);
    }
    pair found = {(float)(values[0] * m->pair_scale[index] * power), values[1], values[2],
                  values[3]};
    return found;
}

/* Element (k, l) of every matrix. */
static void store(const polygas_model *m, size_t node, size_t k, size_t l, pair p, float *matrices)
{
    size_t size = polygas_matrix_size(m), row = node * m->padded_classes;
    float *element = matrices + polygas_element(m, k, l);
    double m_k = m->class_mass[k], m_l = m->class_mass[l], ratio = m_k / m_l;
    double s_k = m->relaxation[row + k], s_l = m->relaxation[row + l], c_rot = m->c_rot[row + k];
    double h = p.w / (m_k + m_l);
    double weight = h * (m_k * m_l) / (m_k + m_l);
    double viscous = p.a * (4 + 20 / (3 * POLYGAS_PI) * (s_k + s_l)); /* 4A + i */
    double rotor = k == l ? c_rot / m->like_rotational_diffusion[row + k] : c_rot;
    double resistance = k == l ? 0 : p.w, coupling = k == l ? 0 : h * (3 * p.c - 2.5); /* u/M */

    element[RESISTANCE * size] = (float)resistance;
    element[COUPLING * size] = (float)coupling;
    element[EXCHANGE * size] = (float)(h * p.a); /* q_kl is 4 s_k m_k/pi times this */
    element[VISCOUS_OWN * size] = (float)(h * (1 + 0.6 * p.a / ratio));
    element[VISCOUS_SHARED * size] = (float)(h * (1 - 0.6 * p.a)); /* H = diag(own x) - shared */
    element[HEAT_OWN * size] = (float)(weight * (7.5 * ratio + (6.25 - 3 * p.b) / ratio + viscous));
    element[HEAT_SHARED * size] = (float)(weight * (13.75 - 3 * p.b - viscous)); /* TT likewise */
    /* An atom has no rotational unknown; a 1 on its diagonal makes that unknown zero. */
    element[ROTATION_OWN * size] =
        (float)(p.w * (rotor + 2.4 / POLYGAS_PI * p.a * s_k * ratio) + (c_rot == 0));
    if (m->scaled) {
        double factor = m->pair_diffusion_factor[triangle(k, l)];
        element[SCALED_RESISTANCE * size] = (float)(resistance / factor);
        element[SCALED_COUPLING * size] = (float)(coupling / factor);
    }
}

static size_t kinds(const polygas_model *m)
{
    return m->scaled ? MATRIX_KINDS : SCALED_RESISTANCE;
}

static void assemble(const polygas_model *m, size_t node, float *matrices)
{
    double T = m->origin * exp(m->step * (m->first_node + (double)node));
    double log_T = log(T), power = pow(T, m->exponent - 1.5);
    for (size_t top = 0; top < m->classes; top += TILE)
        for (size_t left = 0; left <= top; left += TILE)
            for (size_t k = top; k < top + TILE && k < m->classes; k++)
                for (size_t l = left; l < left + TILE && l <= k; l++) {
                    pair p = from_potential(m, triangle(k, l), log_T, power);
                    store(m, node, k, l, p, matrices);
                    store(m, node, l, k, p, matrices);
                }
    for (size_t i = 0; i < m->held; i++) {
        size_t k = (size_t)m->held_classes[2 * i], l = (size_t)m->held_classes[2 * i + 1];
        const double *values = m->held_values + 4 * (node * m->held + i);
        pair p = {values[0], values[1], values[2], values[3]};
        store(m, node, k, l, p, matrices);
        store(m, node, l, k, p, matrices);
    }
    /* The padding's classes are absent, and need only sums that can be divided by. */
    for (size_t kind = 0; kind < kinds(m); kind++) {
        int weak = kind == EXCHANGE || kind == COUPLING || kind == SCALED_COUPLING;
        float *matrix = matrices + kind * polygas_matrix_size(m);
        for (size_t k = m->classes; k < m->padded_classes; k++)
            for (size_t l = 0; l < m->classes; l++)
                matrix[polygas_element(m, k, l)] = weak ? 1e-15f : 1;
    }
}

/* Threads share the cache without a lock: a node is published once and never changed. C99 has no
 * atomic operations, so they are the compiler's; without them nothing is kept. */
#if defined(__GNUC__)
static const float *kept(const polygas_model *m, size_t node)
{
    return __atomic_load_n(&m->cache[node], __ATOMIC_ACQUIRE);
}

static int keep(const polygas_model *m, size_t node, float *matrices, size_t room)
{
    float *none = NULL;
    if (__atomic_load_n(m->cached_nodes, __ATOMIC_RELAXED) >= room ||
        !__atomic_compare_exchange_n(&m->cache[node], &none, matrices, 0, __ATOMIC_RELEASE,
                                     __ATOMIC_RELAXED))
        return 0;
    __atomic_add_fetch(m->cached_nodes, 1, __ATOMIC_RELAXED);
    return 1;
}
#elif defined(_MSC_VER)
#include <intrin.h>
static const float *kept(const polygas_model *m, size_t node)
{
    return _InterlockedCompareExchangePointer((void **)&m->cache[node], NULL, NULL);
}

static int keep(const polygas_model *m, size_t node, float *matrices, size_t room)
{
    size_t count = 0;
    for (size_t other = 0; other < m->nodes; other++)
        count += kept(m, other) != NULL;
    return count < room &&
           !_InterlockedCompareExchangePointer((void **)&m->cache[node], matrices, NULL);
}
#else
#define kept(m, node) NULL
#define keep(m, node, matrices, room) 0
#endif

const float *polygas_matrices(const polygas_model *model, size_t node, float **borrowed)
{
    const float *found = kept(model, node);
    if (found)
        return found;
    size_t bytes = kinds(model) * sizeof(float);
    float *built = calloc(polygas_matrix_size(model), bytes);
    if (built) {
        assemble(model, node, built);
        if (!keep(model, node, built, POLYGAS_CACHE_BYTES / bytes / polygas_matrix_size(model)))
            *borrowed = built;
    }
    return built;
}
