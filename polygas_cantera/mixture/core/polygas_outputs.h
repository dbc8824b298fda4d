/* From a band of states to the outputs that the caller asked for, a block at a time. */
#include "polygas_solvers.h"

#include "polygas_viscosity.h"

#include "polygas_heat.h"

#include "polygas_diffusion.h"

#include "polygas_fluxes.h"

#define WORK_VECTORS 56 /* the most that a block holds at once, with every output asked for */
#define ALIGNMENT 64

static size_t kept_doubles(const polygas_model *m)
{
    return m->classes > MOST_KEPT_CLASSES ? 0 : KEPT_KINDS * polygas_matrix_size(m);
}

static size_t work_bytes(const polygas_model *m, size_t n, const polygas_arrays *arrays)
{
    size_t vectors = WORK_VECTORS * (n > 1 ? BLOCK : 1) * m->padded_species;
    size_t matrices = kept_doubles(m) + (arrays->multi_diff ? polygas_matrix_size(m) : 0);
    return ALIGNMENT + sizeof(double) * (vectors + matrices);
}

static void write_scalars(const block *b, const double *values, double *output)
{
    if (output)
        EACH_STATE (s)
            output[b->state[s]] = values[s];
}

static void write_diffusion(block *b, const polygas_arrays *out, const friction *f,
                            const double *conductivity)
{
    size_t K = b->model->species;
    const vec *weighted = NULL;
    if (out->mix_diff_mass) {
        vec *masses = times(b, b->mass, b->x);
        weighted = unlike_friction(b, f, masses, take(b, 1));
    }
    EACH_STATE (s) {
        size_t row = b->state[s] * K;
        if (out->mix_diff)
            mixture_averaged(b, f, s, 0, out->mix_diff + row);
        if (out->mix_diff_mole)
            mixture_averaged(b, f, s, 1, out->mix_diff_mole + row);
        if (out->mix_diff_mass)
            mixture_averaged_by_mass(b, f, weighted, s, out->mix_diff_mass + row);
        if (out->multi_diff)
            multi_diffusion(b, f, s, out->multi_diff + row * K);
        if (out->lewis) {
            double cp = weighted_sum(b, s, species_of(b, b->species_x, s), b->model->cp);
            mixture_averaged(b, f, s, 0, out->lewis + row);
            EACH_SPECIES (k)
                out->lewis[row + k] =
                    conductivity[s] * b->T[s] / (cp * b->P[s] * out->lewis[row + k]);
        }
    }
}

static void write_fluxes(block *b, const polygas_arrays *out, const friction *f, double *thermal)
{
    double *fluxes = ordinary_fluxes(b, f, out->grad_X);
    EACH_STATE (s)
        EACH_SPECIES (k)
            out->fluxes[b->state[s] * b->model->species + k] =
                species_of(b, fluxes, s)[k] -
                (out->grad_T ? species_of(b, thermal, s)[k] * out->grad_T[b->state[s]] / b->T[s]
                             : 0);
}

static void write_outputs(block *b, const polygas_arrays *out)
{
    const polygas_model *m = b->model;
    int wants_conductivity = out->conductivity || out->conductivity_rigid_rotor ||
                             out->conductivity_vib || out->prandtl || out->lewis;
    int wants_soret = out->thermal_diff || (out->fluxes && out->grad_T);
    double eta[BLOCK], rigid[BLOCK], vibrational[BLOCK], conductivity[BLOCK], bulk[BLOCK];
    double *thermal = NULL;
    linear_system heat = {0, NULL, NULL, NULL};

    if (out->viscosity || out->prandtl) {
        viscosity(b, eta);
        write_scalars(b, eta, out->viscosity);
    }
    if (out->bulk_viscosity) {
        bulk_viscosity(b, bulk);
        write_scalars(b, bulk, out->bulk_viscosity);
    }
    if (wants_conductivity || wants_soret)
        heat = heat_system(b);
    if (wants_conductivity) {
        rigid_rotor_conductivity(b, &heat, rigid);
        vibrational_conductivity(b, vibrational);
        EACH_STATE (s)
            conductivity[s] = rigid[s] + vibrational[s];
        write_scalars(b, rigid, out->conductivity_rigid_rotor);
        write_scalars(b, vibrational, out->conductivity_vib);
        write_scalars(b, conductivity, out->conductivity);
    }
    EACH_STATE (s) {
        if (out->prandtl)
            out->prandtl[b->state[s]] = weighted_sum(b, s, species_of(b, b->species_x, s), m->cp) *
                                        m->gas_constant / b->mean_mass[s] * eta[s] /
                                        conductivity[s];
        if (out->species_viscosity)
            species_viscosities(b, s, out->species_viscosity + b->state[s] * m->species);
    }
    if (wants_soret || out->intradiffusion || out->binary_diff) {
        friction first_order = friction_of(b, 0);
        thermal = wants_soret ? thermal_diffusion(b, &heat, &first_order) : NULL;
        EACH_STATE (s) {
            size_t K = m->species, row = b->state[s] * K;
            if (out->thermal_diff)
                memcpy(out->thermal_diff + row, species_of(b, thermal, s), K * sizeof(double));
            if (out->intradiffusion)
                intradiffusion(b, &first_order, s, out->intradiffusion + row);
            if (out->binary_diff)
                binary_diffusion(b, &first_order, s, out->binary_diff + row * K);
        }
    }
    if (out->mix_diff || out->mix_diff_mole || out->mix_diff_mass || out->multi_diff ||
        out->lewis || out->fluxes) {
        friction f = friction_of(b, m->second_order);
        write_diffusion(b, out, &f, conductivity);
        if (out->fluxes)
            write_fluxes(b, out, &f, thermal);
    }
}

static int gradients_are_finite(const polygas_model *m, const polygas_arrays *arrays, size_t state)
{
    double sum = arrays->grad_T ? fabs(arrays->grad_T[state]) : 0;
    for (size_t k = 0; k < m->species; k++)
        sum += fabs(arrays->grad_X[state * m->species + k]);
    return sum < HUGE_VAL;
}

static const char *normalise(const polygas_model *m, const double *fractions, polygas_basis basis,
                             double *x)
{
    size_t whole = m->species / LANES, count = m->species;
    const double *per_mass = basis == POLYGAS_MASS_FRACTIONS ? m->moles_per_mass : NULL;
    vec sum = {0}, zero = {0};
    flags negative = {0};
    for (size_t i = 0; i < whole; i++) {
        vec amount = ((const vec *)fractions)[i];
        negative |= (flags)(amount < zero);
        if (per_mass)
            amount *= ((const vec *)per_mass)[i];
        sum += ((vec *)x)[i] = amount;
    }
    double total = sum_of_lanes(&sum);
    int64_t unusual = m->any_charged;
    for (size_t k = whole * LANES; k < count; k++) {
        unusual |= fractions[k] < 0;
        total += x[k] = per_mass ? fractions[k] * per_mass[k] : fractions[k];
    }
    UNROLLED_FOR (lane, LANES)
        unusual |= ((int64_t *)&negative)[lane];
    if (unusual || !(total > 1e-100 && total < 1e100))
        return polygas_mole_fractions(m, fractions, basis, x);
    for (size_t i = 0; i < whole; i++)
        ((vec *)x)[i] *= 1 / total;
    for (size_t k = whole * LANES; k < count; k++)
        x[k] *= 1 / total;
    return NULL;
}

/* A band's states lie scattered through the caller's arrays. */
INLINE void prefetch_state(const polygas_model *m, const polygas_call *call, size_t state)
{
    PREFETCH(call->T + state);
    PREFETCH(call->P + state);
    for (size_t k = 0; k < m->species; k += 8) {
        PREFETCH(call->fractions + state * m->species + k);
        if (call->arrays->mix_diff)
            PREFETCH(call->arrays->mix_diff + state * m->species + k);
    }
}

/* Puts the band's state `index` in place `s` of the block, or refuses it. */
static int add_state(block *b, polygas_call *call, size_t index, size_t s)
{
    const polygas_model *m = b->model;
    size_t state = b->band->states[index];
    double *x = species_of(b, b->species_x, s);
    if (index + BLOCK < b->band->count)
        prefetch_state(m, call, b->band->states[index + BLOCK]);
    if (normalise(m, call->fractions + state * m->species, call->basis, x) ||
        (call->arrays->fluxes && !gradients_are_finite(m, call->arrays, state))) {
        polygas_refuse(m, call, state);
        return 0;
    }
    for (size_t k = m->species; k < m->padded_species; k++)
        x[k] = 0;
    b->state[s] = state;
    b->fraction[s] = b->band->fraction[index];
    b->T[s] = call->T[state];
    b->P[s] = call->P[state];
    return 1;
}

static void prepare(block *b, const polygas_arrays *arrays)
{
    const polygas_model *m = b->model;
    b->size = b->count * b->width;
    b->unkept = b->count == 1 && kept_doubles(m) ? b->unused : NULL;
    b->unused += b->unkept ? kept_doubles(m) / LANES : 0;
    b->columns = (size_t *)take(b, 1);
    b->x = take(b, 1);
    b->mass = repeated(b, m->class_mass);
    memset(b->x, 0, b->size * sizeof(vec));
    for (int kind = 0; kind < MATRIX_KINDS; kind++)
        b->sums[kind] = b->kept[kind] = NULL;
    EACH_STATE (s) {
        const double *x = species_of(b, b->species_x, s);
        double *by_class = classes_of(b, b->x, s);
        vec mass = {0};
        EACH_SPECIES (k)
            by_class[m->class_of[k]] += x[k];
        for (size_t i = 0; i < m->padded_species / LANES; i++)
            mass += ((const vec *)x)[i] * ((const vec *)m->mass)[i];
        b->mean_mass[s] = sum_of_lanes(&mass);
        b->power[s] = pow(b->T[s], m->exponent - 1);
    }
    /* Products pass over absent classes, unless a gradient may set those in motion. */
    size_t count = 0;
    for (size_t l = 0; l < m->classes; l++) {
        size_t s = 0;
        while (s < b->count && classes_of(b, b->x, s)[l] == 0)
            s++;
        b->columns[count] = l;
        count += s < b->count || arrays->fluxes;
    }
    b->column_count = count;
}

static void evaluate_band(const polygas_model *model, polygas_call *call, const polygas_band *band)
{
    block b;
    b.model = model;
    b.band = band;
    b.width = model->padded_classes / LANES;
    b.species_x = (double *)((char *)call->work + -(uintptr_t)call->work % ALIGNMENT);
    for (size_t next = 0; next < band->count;) {
        /* A block is full or single. With half of one left, repeating a state fills it. */
        size_t wanted = band->count - next >= BLOCK / 2 ? BLOCK : 1, found = 0;
        while (found < wanted && next < band->count)
            found += (size_t)add_state(&b, call, next++, found);
        if (!found)
            break;
        for (; found < wanted; found++) {
            memcpy(species_of(&b, b.species_x, found), b.species_x,
                   model->padded_species * sizeof(double));
            b.state[found] = b.state[0];
            b.fraction[found] = b.fraction[0];
            b.T[found] = b.T[0];
            b.P[found] = b.P[0];
        }
        b.count = wanted;
        b.unused = (vec *)species_of(&b, b.species_x, wanted);
        prepare(&b, call->arrays);
        write_outputs(&b, call->arrays);
    }
}
