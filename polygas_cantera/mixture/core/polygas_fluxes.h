/* Multicomponent diffusion: the Stefan-Maxwell equations, with thermal diffusion.
 *
 * With N_k = x_k V_k and R_k = sum_l x_l W_kl, they read R_k N_k - x_k sum_l W_kl N_l = force_k. */

#define HEAT_STEPS 6
#define FLUX_STEPS 6

/* A species' part of its class, or 0 if that is absent. */
INLINE double share_of_class(const block *b, size_t s, size_t k)
{
    double x = species_of(b, b->species_x, s)[k];
    return x > 0 ? x / classes_of(b, b->x, s)[b->model->class_of[k]] : 0;
}

/* A common velocity meets no friction. Taking that mode out makes the system regular. */
static void couple_friction(block *b, const linear_system *system, const vec *y, vec *result)
{
    const friction *f = system->detail;
    double common[BLOCK], norm[BLOCK];
    unlike_friction(b, f, y, result);
    dot(b, 1, f->total, y, common);
    dot(b, 1, f->total, b->x, norm);
    EACH_STATE (s) {
        double velocity = common[s] / norm[s];
        EACH_OF_STATE (i, s)
            result[i] += f->like[i] * y[i] - velocity * f->total[i];
    }
}

/* Turns forces by species, which sum to zero, into rho Y V [kg/(m s)] with sum Y V = 0. */
static void mass_fluxes(block *b, const friction *f, double *values)
{
    const polygas_model *m = b->model;
    vec *unhindered = take(b, 1), *rhs = take(b, 1); /* the first if no other species moved */
    linear_system system = {1, take(b, 1), f, couple_friction};
    memset(unhindered, 0, b->size * sizeof(vec));
    EACH_STATE (s)
        EACH_SPECIES (k) {
            species_of(b, values, s)[k] /= classes_of(b, f->total, s)[m->class_of[k]];
            classes_of(b, unhindered, s)[m->class_of[k]] += species_of(b, values, s)[k];
        }
    EACH (i)
        system.inverse[i] = b->x[i] / f->total[i];
    couple_friction(b, &system, unhindered, rhs);
    const vec *dragged = solve(b, &system, rhs, FLUX_STEPS);
    EACH_STATE (s) {
        double *flux = species_of(b, values, s), *x = species_of(b, b->species_x, s), drift = 0;
        EACH_SPECIES (k) {
            flux[k] += share_of_class(b, s, k) * classes_of(b, dragged, s)[m->class_of[k]];
            drift += flux[k] * m->mass[k];
        }
        double velocity = drift / b->mean_mass[s], scale = b->power[s] / m->gas_constant;
        EACH_SPECIES (k)
            flux[k] = (flux[k] - x[k] * velocity) * m->mass[k] * scale;
    }
    b->unused = unhindered;
}

/* rho Y v from DD v = DT a_T, in Cantera's sign [kg/(m s)]. */
static double *thermal_diffusion(block *b, const linear_system *heat, const friction *first_order)
{
    double *result = take_by_species(b);
    vec *start = b->unused, *masses = times(b, b->mass, b->x);
    const vec *y = solve(b, heat, heat_flux(b, NULL), HEAT_STEPS); /* x a */
    vec *force = product(b, COUPLING, y), *own = product(b, COUPLING, masses);
    EACH (i)
        force[i] = masses[i] * force[i] - y[i] * own[i];
    EACH_STATE (s)
        EACH_SPECIES (k)
            species_of(b, result, s)[k] =
                share_of_class(b, s, k) * classes_of(b, force, s)[b->model->class_of[k]];
    b->unused = start;
    mass_fluxes(b, first_order, result);
    return result;
}

/* Mass fluxes [kg/(m2 s)] from the gradients of the mole fractions [1/m]. */
static double *ordinary_fluxes(block *b, const friction *f, const double *grad_X)
{
    double *result = take_by_species(b);
    EACH_STATE (s) {
        const double *gradient = grad_X + b->state[s] * b->model->species;
        double sum = 0;
        EACH_SPECIES (k)
            sum += gradient[k];
        EACH_SPECIES (k)
            species_of(b, result, s)[k] = species_of(b, b->species_x, s)[k] * sum - gradient[k];
    }
    mass_fluxes(b, f, result);
    return result;
}

/* Column l of a matrix, in panel p, at a state's temperature. */
INLINE void column_part(const block *b, polygas_matrix kind, size_t s, size_t p, size_t l,
                        vec *part)
{
    size_t at = kind * polygas_matrix_size(b->model) + (p * b->model->classes + l) * LANES;
    vec below, above;
    widen(b->band->below + at, &below);
    widen(b->band->above + at, &above);
    *part = below + b->fraction[s] * (above - below);
}

/* Row c: how a unit force on each class drags class c along, beyond its unhindered motion. */
static vec *drag_matrix(block *b, const friction *f, size_t s)
{
    size_t order = b->model->classes, width = b->width;
    const double *x = classes_of(b, b->x, s), *total = classes_of(b, f->total, s);
    double frame[BLOCK]; /* any constant taken from W leaves the relative velocities alone */
    vec *matrix = b->unused;
    b->unused += order * width;
    dot(b, 1, b->x, f->total, frame);
    for (size_t k = 0; k < order; k++) {
        vec *row = matrix + k * width;
        for (size_t p = 0; p < width; p++) { /* the friction is symmetric */
            vec w, drift;
            column_part(b, f->first_order, s, p, k, &w);
            if (f->response) {
                column_part(b, f->drift, s, p, k, &drift);
                w -= drift * (classes_of(b, f->response, s)[k] * b->mass[p] +
                              b->model->class_mass[k] * f->response[s * width + p]);
            }
            row[p] = x[k] * (frame[s] - w);
        }
        ((double *)row)[k] += classes_of(b, f->unlike, s)[k];
    }
    invert(matrix, order, width, (double *)b->unused);
    for (size_t k = 0; k < order; k++)
        ((double *)(matrix + k * width))[k] -= 1 / total[k];
    return matrix;
}

/* Cantera's D_kj [m2/s], for which j_k = (rho m_k/mean^2) sum_j m_j D_kj grad x_j and D_kk = 0. */
static void multi_diffusion(block *b, const friction *f, size_t s, double *restrict result)
{
    const polygas_model *m = b->model;
    const double *x = species_of(b, b->species_x, s), *total = classes_of(b, f->total, s);
    vec *dragged = drag_matrix(b, f, s), *dragged_mass = take(b, 1);
    double *velocity = take_by_species(b), *scale = take_by_species(b);
    memset(dragged_mass, 0, b->width * sizeof(vec));
    EACH_SPECIES (k) {
        double mass = share_of_class(b, s, k) * m->mass[k];
        for (size_t p = 0; p < b->width; p++)
            dragged_mass[p] += mass * dragged[m->class_of[k] * b->width + p];
    }
    EACH_SPECIES (j) { /* of the mass, under a unit force on j */
        size_t c = m->class_of[j];
        velocity[j] = (m->mass[j] / total[c] + ((double *)dragged_mass)[c]) / b->mean_mass[s];
        scale[j] = diffusion_scale(b, s) * b->mean_mass[s] / m->mass[j];
    }
    EACH_SPECIES (k) {
        size_t c = m->class_of[k];
        const double *row = (double *)(dragged + c * b->width);
        double share = share_of_class(b, s, k);
        double own = 1 / total[c] + share * row[c] - x[k] * velocity[k];
        EACH_SPECIES (j)
            result[k * m->species + j] =
                (own - share * row[m->class_of[j]] + x[k] * velocity[j]) * scale[j];
        result[k * m->species + k] = 0;
    }
    b->unused = dragged;
}
