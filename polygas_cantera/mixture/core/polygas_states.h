/* Which states can be used, and what becomes of the others. */
#ifndef POLYGAS_STATES_H
#define POLYGAS_STATES_H

#include <float.h>

#include "polygas_model.h"

static inline const char *state_fault(const polygas_model *model, const double *T, const double *P)
{
    if (!polygas_is_finite(T) || *T < model->lowest || *T > model->highest)
        return "the temperature is NaN or outside the range of the model's tables";
    if (!polygas_is_finite(P) || *P < DBL_MIN)
        return "the pressure is not a positive, finite number";
    return NULL;
}

static inline double moles_of(const polygas_model *m, const double *fractions, polygas_basis basis,
                              size_t k)
{
    double kept = fractions[k] > 0 ? fractions[k] : 0;
    return basis == POLYGAS_MASS_FRACTIONS ? kept * m->moles_per_mass[k] : kept;
}

/* Writes normalised mole fractions to `x`, unless that is NULL. Returns what is wrong, or NULL. */
static inline const char *mole_fractions(const polygas_model *model, const double *fractions,
                                         polygas_basis basis, double *x)
{
    const char *not_finite = "a fraction is NaN or infinite";
    double positive = 0, least = 0, moles = 0, charged = 0;
    for (size_t k = 0; k < model->species; k++) {
        if (!polygas_is_finite(fractions + k))
            return not_finite;
        positive += fractions[k] > 0 ? fractions[k] : 0;
        least = fractions[k] < least ? fractions[k] : least;
        moles += moles_of(model, fractions, basis, k);
    }
    if (!polygas_is_finite(&moles))
        return not_finite;
    if (model->negative_tolerance < 1 && least < -model->negative_tolerance * positive)
        return "a fraction is negative, beyond a solver's noise";
    if (moles < DBL_MIN)
        return "the fractions are all zero";
    for (size_t k = 0; model->any_charged && k < model->species; k++)
        charged += model->charged[k] * moles_of(model, fractions, basis, k);
    if (charged > model->charged_tolerance * moles)
        return "charged species are more than a trace, and a plasma is outside this theory";
    double scale = 1 / (moles - charged);
    for (size_t k = 0; x && k < model->species; k++)
        x[k] = moles_of(model, fractions, basis, k) * scale * (1 - model->charged[k]);
    return NULL;
}

static inline int gradients_are_finite(const polygas_model *m, const polygas_arrays *arrays,
                                       size_t state)
{
    int finite = !arrays->grad_T || polygas_is_finite(arrays->grad_T + state);
    for (size_t k = 0; k < m->species; k++)
        finite &= polygas_is_finite(arrays->grad_X + state * m->species + k);
    return finite;
}

/* Fills a state's outputs with NaN, and records it in the call. */
static inline void refuse(const polygas_model *model, polygas_call *call, size_t state)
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
                polygas_set_nan(by_rank[rank][output] + state * width + i);
    if (state < call->first_fault)
        call->first_fault = state;
}

#endif
