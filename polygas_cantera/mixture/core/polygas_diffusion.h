/* Friction between species, and the mixture-averaged diffusion coefficients [m2/s]. */

/* Stands in for the other species in a pure gas, whose mixture-averaged coefficient is then its
 * self-diffusion and not 0/0. */
#define TRACE 1e-14

/* W_kl (1 - Delta_kl) between classes, where Delta is the second order, or else zero. */
typedef struct {
    polygas_matrix first_order, drift;
    vec *response;      /* g of the manual; NULL in first order */
    vec *like, *unlike; /* W_kk, and the sum of x_l over the other classes */
    vec *total;         /* the same with l = k included */
} friction;

static const vec *unlike_friction(block *b, const friction *f, const vec *vector, vec *result)
{
    multiply(b, f->first_order, vector, result);
    if (f->response) {
        vec *start = b->unused;
        const vec *own = product(b, f->drift, times(b, b->mass, vector));
        const vec *partners = product(b, f->drift, times(b, f->response, vector));
        EACH (i)
            result[i] -= f->response[i] * own[i] + b->mass[i] * partners[i];
        b->unused = start;
    }
    return result;
}

static friction friction_of(block *b, int second_order)
{
    int scaled = b->model->scaled;
    friction f = {scaled ? SCALED_RESISTANCE : RESISTANCE,
                  scaled ? SCALED_COUPLING : COUPLING,
                  NULL,
                  NULL,
                  NULL,
                  NULL};
    const vec *first_order = pair_sum(b, f.first_order);
    const vec *heat_own = second_order ? pair_sum(b, HEAT_OWN) : NULL;
    f.like = at_temperature(b, b->model->like_resistance);
    if (scaled)
        f.like = times(b, f.like, repeated(b, b->model->like_friction_factor));
    f.unlike = take(b, 1);
    f.total = take(b, 1);
    if (second_order) {
        /* As unlike_friction, but the response comes from one of its products. */
        f.response = take(b, 1);
        vec *masses = times(b, b->mass, b->x), *own = product(b, COUPLING, masses);
        EACH (i)
            f.response[i] = own[i] / heat_own[i];
        if (scaled)
            multiply(b, f.drift, masses, own);
        multiply(b, f.drift, times(b, f.response, b->x), f.unlike);
        EACH (i)
            f.unlike[i] = first_order[i] - (f.response[i] * own[i] + b->mass[i] * f.unlike[i]);
        b->unused = masses;
    } else {
        memcpy(f.unlike, first_order, b->size * sizeof(vec));
    }
    EACH (i)
        f.total[i] = f.unlike[i] + f.like[i] * b->x[i];
    return f;
}

/* A diffusion coefficient is this over its resistance W. */
INLINE double diffusion_scale(const block *b, size_t s)
{
    return b->power[s] * b->T[s] / b->P[s];
}

/* Blanc's law, 1/D_k = sum_l x_l/D_kl with l = k included. */
static void intradiffusion(const block *b, const friction *first_order, size_t s, double *result)
{
    const double *total = classes_of(b, first_order->total, s);
    EACH_SPECIES (k)
        result[k] = diffusion_scale(b, s) / total[b->model->class_of[k]];
}

static void binary_diffusion(const block *b, const friction *f, size_t s, double *result)
{
    const size_t *class_of = b->model->class_of;
    EACH_SPECIES (k)
        EACH_SPECIES (l)
            *result++ = diffusion_scale(b, s) /
                        (class_of[k] == class_of[l]
                             ? classes_of(b, f->like, s)[class_of[k]]
                             : element(b, f->first_order, s, class_of[k], class_of[l]));
}

/* Sums over the species other than k, with the trace. */
typedef struct {
    double moles, mass, same_class;
} others;

INLINE others others_of(const block *b, size_t s, size_t k)
{
    const polygas_model *m = b->model;
    const double *x = species_of(b, b->species_x, s);
    others sums = {1 - x[k], b->mean_mass[s] - x[k] * m->mass[k],
                   classes_of(b, b->x, s)[m->class_of[k]] - x[k]};
    if (x[k] > 0.75) { /* those differences would lose all digits for a nearly pure gas */
        sums.moles = sums.mass = sums.same_class = 0;
        EACH_SPECIES (l)
            if (l != k) {
                sums.moles += x[l];
                sums.mass += x[l] * m->mass[l];
                sums.same_class += m->class_of[l] == m->class_of[k] ? x[l] : 0;
            }
    }
    sums.moles += TRACE;
    sums.mass += TRACE * m->mass[k];
    sums.same_class += TRACE;
    return sums;
}

/* (1 - Y_k), or else (1 - x_k), over sum_l x_l/D_kl of the other species. */
INLINE void mixture_averaged(const block *b, const friction *f, size_t s, int by_mole,
                             double *restrict result)
{
    const double *like = classes_of(b, f->like, s), *unlike = classes_of(b, f->unlike, s);
    double scale = diffusion_scale(b, s) / (by_mole ? 1 : b->mean_mass[s]);
    EACH_SPECIES (k) {
        size_t c = b->model->class_of[k];
        others sums = others_of(b, s, k);
        result[k] =
            scale * (by_mole ? sums.moles : sums.mass) / (unlike[c] + like[c] * sums.same_class);
    }
}

/* 1/[sum_l x_l/D_kl + x_k/(1 - Y_k) sum_l Y_l/D_kl]. `weighted` is the unlike friction of m x. */
static void mixture_averaged_by_mass(const block *b, const friction *f, const vec *weighted,
                                     size_t s, double *result)
{
    const double *x = species_of(b, b->species_x, s);
    EACH_SPECIES (k) {
        size_t c = b->model->class_of[k];
        others sums = others_of(b, s, k);
        double like = classes_of(b, f->like, s)[c] * sums.same_class;
        double drag = x[k] * (classes_of(b, weighted, s)[c] + like * b->model->mass[k]) / sums.mass;
        result[k] = diffusion_scale(b, s) / (classes_of(b, f->unlike, s)[c] + like + drag);
    }
}
