/* Thermal conductivity [W/(m K)], and the linear system of the heat flux. */

static void couple_heat(block *b, const linear_system *system, const vec *y, vec *result)
{
    const vec *rate = system->detail;
    vec *upper = result, *lower = result + b->size, *scaled = times(b, rate, y + b->size);
    multiply(b, EXCHANGE, scaled, upper);
    multiply(b, EXCHANGE, y, lower);
    multiply(b, HEAT_SHARED, y, scaled);
    EACH (i) {
        upper[i] += scaled[i];
        lower[i] *= rate[i];
    }
    b->unused = scaled;
}

/* [TT TR; TR' RR]. A vector has the translational unknowns, then the rotational ones. */
static linear_system heat_system(block *b)
{
    const vec *translational = pair_sum(b, HEAT_OWN), *collisions = pair_sum(b, EXCHANGE);
    vec *rate = at_temperature(b, b->model->relaxation), *inverse = take(b, 3);
    multiply(b, ROTATION_OWN, b->x, inverse);
    EACH (i) {
        rate[i] *= 4 / POLYGAS_PI * b->mass[i];
        vec rotational = inverse[i], exchange = rate[i] * collisions[i];
        vec scale = b->x[i] / (translational[i] * rotational - exchange * exchange);
        inverse[i] = scale * rotational;
        inverse[b->size + i] = scale * translational[i];
        inverse[2 * b->size + i] = scale * exchange;
    }
    linear_system system = {2, inverse, rate, couple_heat};
    return system;
}

/* b = (5/2, c_rot), times `root` unless that is NULL. */
static vec *heat_flux(block *b, const double *root)
{
    vec *upper = at_temperature(b, b->model->heat_flux_root);
    vec *lower = at_temperature(b, b->model->c_rot); /* which follows it in the work space */
    EACH_STATE (s)
        EACH_OF_STATE (i, s) {
            if (root)
                upper[i] *= ((const vec *)root)[i - s * b->width];
            lower[i] *= upper[i];
            upper[i] *= 2.5;
        }
    return upper;
}

/* lambda_rr = (p/T) a.b */
static void rigid_rotor_conductivity(block *b, const linear_system *system, double *result)
{
    vec *rhs = heat_flux(b, b->model->conductivity_root);
    quadratic_form(b, system, rhs, result);
    EACH_STATE (s)
        result[s] *= b->power[s];
    b->unused = rhs;
}

/* The sum of `weights` times a table by species at one state's temperature. */
static double weighted_sum(const block *b, size_t s, const double *weights, const double *table)
{
    size_t width = b->model->padded_species / LANES;
    const vec *below = (const vec *)table + b->band->node * width, *above = below + width;
    vec sum = {0};
    for (size_t i = 0; i < width; i++)
        sum += ((const vec *)weights)[i] * (below[i] + b->fraction[s] * (above[i] - below[i]));
    return sum_of_lanes(&sum);
}

/* Hellmann's lambda_vib = sum x C_vib rho_m D, where 1/D = sum_l x_l/D_kl with l = k included */
static void vibrational_conductivity(block *b, double *result)
{
    const polygas_model *m = b->model;
    const vec *unlike = pair_sum(b, RESISTANCE);
    vec *mobility = at_temperature(b, m->like_resistance),
        *root = repeated(b, m->conductivity_root);
    double *weights = take_by_species(b);
    EACH (i)
        mobility[i] = root[i] * root[i] / (unlike[i] + mobility[i] * b->x[i]);
    EACH_STATE (s) {
        const double *x = species_of(b, b->species_x, s), *by_class = classes_of(b, mobility, s);
        for (size_t k = 0; k < m->padded_species; k++)
            species_of(b, weights, s)[k] = x[k] * by_class[m->class_of[k]];
    }
    EACH_STATE (s)
        result[s] = weighted_sum(b, s, species_of(b, weights, s), m->c_vib) * b->power[s];
    b->unused = mobility;
}
