/* What the core's files share: the model's tables, and the steps between them. Not public. */
#ifndef POLYGAS_MODEL_H
#define POLYGAS_MODEL_H

#include "polygas.h"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define POLYGAS_X86 1 /* not with MinGW, which misaligns wide vectors on the stack */
#endif

#define POLYGAS_PI 3.14159265358979323846

/* Class-by-class matrices, in the order of their use; polygas_matrices.c defines them. */
typedef enum {
    VISCOUS_OWN,
    VISCOUS_SHARED,
    HEAT_OWN,
    EXCHANGE,
    ROTATION_OWN,
    HEAT_SHARED,
    RESISTANCE,
    COUPLING,
    SCALED_RESISTANCE, /* these two exist only if diffusion is scaled */
    SCALED_COUPLING,
    MATRIX_KINDS
} polygas_matrix;

/* One call of polygas_evaluate_all. */
typedef struct {
    const double *T, *P, *fractions;
    polygas_basis basis;
    const polygas_arrays *arrays;
    void *work;
    size_t first_fault; /* the index of the first bad state so far, or n */
} polygas_call;

/* States between the same two temperature nodes. */
typedef struct {
    size_t node, count;
    const float *below, *above; /* the matrices at the node and at the next one */
    const size_t *states;       /* their indices in the call */
    const double *fraction;     /* how far each lies towards the next node */
} polygas_band;

/* The equations, compiled for one instruction set. */
typedef struct {
    const char *name;
    size_t lanes; /* doubles in a vector */
    size_t (*work_bytes)(const polygas_model *, size_t n, const polygas_arrays *);
    /* polygas_mole_fractions, but quick for the usual case */
    const char *(*normalise)(const polygas_model *, const double *, polygas_basis, double *x);
    void (*evaluate)(const polygas_model *, polygas_call *, const polygas_band *);
} polygas_kernels;

extern const polygas_kernels polygas_avx512, polygas_avx2, polygas_portable;

/* Rows by class or species are padded to whole vectors with copies of the last entry, which
 * stand for absent species. Tables that depend on temperature have one such row a node. */
struct polygas_model {
    const polygas_kernels *kernels;
    size_t species, classes, padded_species, padded_classes, nodes;
    int second_order, scaled, any_charged;
    /* Node i lies at origin * exp((first_node + i) * step). W is T^exponent/(p D). */
    double origin, first_node, step, exponent, lowest, highest;
    double gas_constant, negative_tolerance, charged_tolerance;

    char *name_text, **names;
    size_t *class_of;
    double *mass, *moles_per_mass, *charged, *cp, *c_vib;

    double *class_mass, *viscosity_root, *conductivity_root, *like_friction_factor;
    double *c_rot, *collision_number, *relaxation, *like_rotational_diffusion;
    double *heat_flux_root, *like_resistance;

    /* The pair of classes l <= k stands at k (k + 1)/2 + l. */
    double *pair_scale, *pair_log_depth, *pair_lattice_row, *pair_diffusion_factor;
    size_t held, lattice_rows, lattice_columns;
    double *held_classes, *held_values, *lattice, lattice_first, lattice_step;

    float **cache; /* each node's matrices, once they are built */
    size_t *cached_nodes;
    void *allocations; /* a list through the first word of each */
};

const polygas_kernels *polygas_choose_kernels(void);

/* A matrix is stored in panels of `lanes` rows, each panel column after column. */
static inline size_t polygas_element(const polygas_model *model, size_t k, size_t l)
{
    size_t lane = k & (model->kernels->lanes - 1);
    return (k - lane) * model->classes + l * model->kernels->lanes + lane;
}

static inline size_t polygas_matrix_size(const polygas_model *model)
{
    return model->padded_classes * model->classes;
}

/* A node's matrices, or NULL if memory ran out. If the model cannot keep them they are also put
 * in `*borrowed`, for the caller to free. */
const float *polygas_matrices(const polygas_model *model, size_t node, float **borrowed);

/* Writes normalised mole fractions to `x`, unless that is NULL. Returns what is wrong, or NULL. */
const char *polygas_mole_fractions(const polygas_model *model, const double *fractions,
                                   polygas_basis basis, double *x);

/* Fills a state's outputs with NaN, and records it in the call. */
void polygas_refuse(const polygas_model *model, polygas_call *call, size_t state);

#endif
