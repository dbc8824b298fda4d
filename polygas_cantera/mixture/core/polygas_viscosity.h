/* Shear and bulk viscosity [Pa s]. */

static void couple_viscous(block *b, const linear_system *system, const vec *y, vec *result)
{
    (void)system;
    multiply(b, VISCOUS_SHARED, y, result);
}

/* eta = x.H^-1 x */
static void viscosity(block *b, double *result)
{
    vec *start = b->unused;
    linear_system system = {1, product(b, VISCOUS_OWN, b->x), NULL, couple_viscous};
    EACH (i)
        system.inverse[i] = b->x[i] / system.inverse[i];
    quadratic_form(b, &system, repeated(b, b->model->viscosity_root), result);
    EACH_STATE (s)
        result[s] *= b->power[s] / (2 * b->model->gas_constant);
    b->unused = start;
}

/* kappa = (pi/4) sum_k x_k c_k Z_k / [(3/2 + sum x c)^2 sum_l x_l/eta_kl], vibration frozen */
static void bulk_viscosity(block *b, double *result)
{
    const vec *m = b->mass, *plain = pair_sum(b, EXCHANGE);
    vec *per_mass = take(b, 1), *c_rot = at_temperature(b, b->model->c_rot);
    vec *delay = at_temperature(b, b->model->collision_number);
    double capacity[BLOCK];
    EACH (i)
        per_mass[i] = b->x[i] / m[i];
    /* W A (1/m_k + 1/m_l) is the exchange matrix times m_k/m_l + 2 + m_l/m_k. */
    const vec *light = product(b, EXCHANGE, per_mass);
    const vec *heavy = product(b, EXCHANGE, times(b, b->x, m));
    EACH (i)
        delay[i] *= c_rot[i] / (m[i] * light[i] + 2 * plain[i] + heavy[i] / m[i]);
    dot(b, 1, b->x, delay, result);
    dot(b, 1, b->x, c_rot, capacity);
    EACH_STATE (s)
        result[s] *= POLYGAS_PI / 4 * b->power[s] /
                     (0.6 * b->model->gas_constant * (1.5 + capacity[s]) * (1.5 + capacity[s]));
    b->unused = per_mass;
}

/* eta_k = 5 p m D_kk/(6 A R T) */
static void species_viscosities(const block *b, size_t s, double *result)
{
    EACH_SPECIES (k) {
        size_t c = b->model->class_of[k];
        double root = b->model->viscosity_root[c], exchange = element(b, EXCHANGE, s, c, c);
        result[k] = root * root * b->power[s] / (2.4 * b->model->gas_constant * exchange);
    }
}
