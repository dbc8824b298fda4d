/* The public calls: check the states, sort them into temperature bands, and run the kernels. */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "polygas_model.h"

#define CHUNK 65536 /* states sorted at a time */

size_t polygas_species_count(const polygas_model *model)
{
    return model->species;
}

const char *polygas_species_name(const polygas_model *model, size_t k)
{
    return k < model->species ? model->names[k] : NULL;
}

double polygas_species_mass(const polygas_model *model, size_t k)
{
    return k < model->species ? model->mass[k] : NAN;
}

void polygas_temperature_range(const polygas_model *model, double *lowest, double *highest)
{
    *lowest = model->lowest;
    *highest = model->highest;
}

const char *polygas_instructions(const polygas_model *model)
{
    return model->kernels->name;
}

const polygas_kernels *polygas_choose_kernels(void)
{
#ifdef POLYGAS_X86
    const char *limit = getenv("POLYGAS_INSTRUCTIONS");
    if (limit && !strcmp(limit, polygas_portable.name))
        return &polygas_portable;
    if (__builtin_cpu_supports("avx512f") && !(limit && !strcmp(limit, polygas_avx2.name)))
        return &polygas_avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return &polygas_avx2;
#endif
    return &polygas_portable;
}

static const char *state_fault(const polygas_model *model, double T, double P)
{
    if (!(T >= model->lowest && T <= model->highest))
        return "the temperature is NaN or outside the range of the model's tables";
    if (!(P >= DBL_MIN && P <= DBL_MAX))
        return "the pressure is not a positive, finite number";
    return NULL;
}

static double amount(const polygas_model *m, const double *fractions, polygas_basis basis, size_t k)
{
    double kept = fractions[k] > 0 ? fractions[k] : 0;
    return basis == POLYGAS_MASS_FRACTIONS ? kept * m->moles_per_mass[k] : kept;
}

const char *polygas_mole_fractions(const polygas_model *model, const double *fractions,
                                   polygas_basis basis, double *x)
{
    double positive = 0, least = 0, moles = 0, charged = 0;
    for (size_t k = 0; k < model->species; k++) {
        positive += fractions[k] < 0 ? 0 : fractions[k]; /* which lets a NaN through */
        least = fractions[k] < least ? fractions[k] : least;
        moles += amount(model, fractions, basis, k);
    }
    if (!(positive <= DBL_MAX && least >= -DBL_MAX && moles <= DBL_MAX))
        return "a fraction is NaN or infinite";
    if (least < -model->negative_tolerance * positive)
        return "a fraction is negative, beyond a solver's noise";
    if (moles < DBL_MIN)
        return "the fractions are all zero";
    for (size_t k = 0; model->any_charged && k < model->species; k++)
        charged += model->charged[k] * amount(model, fractions, basis, k);
    if (charged > model->charged_tolerance * moles)
        return "charged species are more than a trace, and a plasma is outside this theory";
    double scale = 1 / (moles - charged);
    for (size_t k = 0; x && k < model->species; k++)
        x[k] = amount(model, fractions, basis, k) * scale * (1 - model->charged[k]);
    return NULL;
}

const char *polygas_explain(const polygas_model *model, double T, double P, const double *fractions,
                            polygas_basis basis)
{
    const char *fault = state_fault(model, T, P);
    return fault ? fault : polygas_mole_fractions(model, fractions, basis, NULL);
}

void polygas_refuse(const polygas_model *model, polygas_call *call, size_t state)
{
    const polygas_arrays *a = call->arrays;
    double *const by_rank[3][8] = {{a->viscosity, a->bulk_viscosity, a->conductivity,
                                    a->conductivity_rigid_rotor, a->conductivity_vib, a->prandtl},
                                   {a->mix_diff, a->mix_diff_mass, a->mix_diff_mole,
                                    a->intradiffusion, a->thermal_diff, a->lewis,
                                    a->species_viscosity, a->fluxes},
                                   {a->multi_diff, a->binary_diff}};
    for (size_t rank = 0, width = 1; rank < 3; rank++, width *= model->species)
        for (size_t output = 0; output < 8; output++)
            for (size_t i = 0; by_rank[rank][output] && i < width; i++)
                by_rank[rank][output][state * width + i] = NAN;
    if (state < call->first_fault)
        call->first_fault = state;
}

/* Where a state lies among the nodes, or -1 once it has been refused. */
static double locate(const polygas_model *model, polygas_call *call, size_t state)
{
    if (state_fault(model, call->T[state], call->P[state])) {
        polygas_refuse(model, call, state);
        return -1;
    }
    double position = log(call->T[state] / model->origin) / model->step - model->first_node;
    double last = (double)model->nodes - 1 - 1e-9;
    return position < 0 ? 0 : position > last ? last : position;
}

/* The last two nodes that a call has used. Bands come in rising order, so no more are needed. */
typedef struct {
    size_t node[2];
    const float *matrices[2];
    float *borrowed[2];
} recent_nodes;

static const float *matrices_at(const polygas_model *model, recent_nodes *recent, size_t node)
{
    size_t slot = node % 2;
    if (!recent->matrices[slot] || recent->node[slot] != node) {
        free(recent->borrowed[slot]);
        recent->borrowed[slot] = NULL;
        recent->node[slot] = node;
        recent->matrices[slot] = polygas_matrices(model, node, &recent->borrowed[slot]);
    }
    return recent->matrices[slot];
}

static int run_band(const polygas_model *model, polygas_call *call, recent_nodes *recent,
                    polygas_band band)
{
    band.below = matrices_at(model, recent, band.node);
    band.above = matrices_at(model, recent, band.node + 1);
    if (band.below && band.above)
        model->kernels->evaluate(model, call, &band);
    return band.below && band.above;
}

static int run_single(const polygas_model *model, polygas_call *call, recent_nodes *recent)
{
    size_t state = 0;
    double position = locate(model, call, state), fraction = position - (int)position;
    if (position < 0)
        return 1;
    polygas_band band = {(size_t)position, 1, NULL, NULL, &state, &fraction};
    return run_band(model, call, recent, band);
}

/* States of one band share their matrices, so a counting sort brings them together. */
static int run_sorted(const polygas_model *model, polygas_call *call, recent_nodes *recent,
                      size_t first, size_t count)
{
    double *position = malloc(2 * count * sizeof(double));
    size_t *ends = calloc(model->nodes + count, sizeof(size_t));
    int good = position && ends;
    if (good) {
        double *fraction = position + count;
        size_t *states = ends + model->nodes;
        for (size_t i = 0; i < count; i++)
            if ((position[i] = locate(model, call, first + i)) >= 0)
                ends[(int)position[i] + 1]++;
        for (size_t node = 1; node < model->nodes; node++)
            ends[node] += ends[node - 1];
        for (size_t i = 0; i < count; i++)
            if (position[i] >= 0) {
                size_t place = ends[(int)position[i]]++;
                states[place] = first + i;
                fraction[place] = position[i] - (int)position[i];
            }
        for (size_t node = 0, at = 0; good && node + 1 < model->nodes; at = ends[node++]) {
            polygas_band band = {node, ends[node] - at, NULL, NULL, states + at, fraction + at};
            good = !band.count || run_band(model, call, recent, band);
        }
    }
    free(position);
    free(ends);
    return good;
}

int polygas_evaluate_all(const polygas_model *model, size_t n, const double *T, const double *P,
                         const double *fractions, polygas_basis basis, const polygas_arrays *arrays)
{
    if (model && !n)
        return 0;
    if (!model || !T || !P || !fractions || !arrays || n >= INT_MAX ||
        (basis != POLYGAS_MASS_FRACTIONS && basis != POLYGAS_MOLE_FRACTIONS) ||
        (arrays->fluxes && !arrays->grad_X))
        return POLYGAS_BAD_ARGUMENT;
    void *work = malloc(model->kernels->work_bytes(model, n, arrays));
    polygas_call call = {T, P, fractions, basis, arrays, work, n};
    recent_nodes recent = {{0, 0}, {NULL, NULL}, {NULL, NULL}};
    int good = work && (n > 1 || run_single(model, &call, &recent));
    for (size_t first = 0; good && n > 1 && first < n; first += CHUNK)
        good = run_sorted(model, &call, &recent, first, n - first < CHUNK ? n - first : CHUNK);
    free(recent.borrowed[0]);
    free(recent.borrowed[1]);
    free(work);
    return !good ? POLYGAS_OUT_OF_MEMORY : call.first_fault < n ? (int)call.first_fault + 1 : 0;
}

int polygas_evaluate(const polygas_model *model, size_t n, const double *T, const double *P,
                     const double *Y, double *viscosity, double *conductivity, double *mix_diff)
{
    polygas_arrays arrays = {0};
    arrays.viscosity = viscosity;
    arrays.conductivity = conductivity;
    arrays.mix_diff = mix_diff;
    return polygas_evaluate_all(model, n, T, P, Y, POLYGAS_MASS_FRACTIONS, &arrays);
}
