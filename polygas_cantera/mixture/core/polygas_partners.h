/* Which classes count as partners, so that a state costs what its species need.
 *
 * Every class keeps its row, and so its own coefficients. As a partner of the others, a trace
 * fades out. mixture/reference/partners.py states the rule. */

#define LEAST_THRESHOLD 1e-22
#define MOST_GATHERED 160

/* Whether any class is present, and yet so rare that it may fade. */
INLINE int has_traces(const block *b)
{
    const vec *x = b->class_x;
    vec zero = {0}, found = zero, surely_whole = zero + 8 * b->model->partner_threshold + 1e-20;
    EACH (i) {
        vec lacking = surely_whole - x[i];
        lacking = GREATER(lacking, zero);
        found += LESSER(x[i], lacking);
    }
    return sum_of_lanes(&found) > 0;
}

static vec *faded(const block *b)
{
    const polygas_model *m = b->model;
    vec *partners = new_vectors(b, 1);
    const vec *x = b->class_x, *mass = b->mass;
    vec zero = {0}, one = zero + 1;
    double scale[BLOCK], per_mass[BLOCK];
    EACH_STATE (s) {
        vec impurity = zero;
        EACH_OF_STATE (i, s)
            impurity += x[i] * (one - x[i]) * (one - x[i]);
        scale[s] = 0.5 / (m->partner_threshold * sum_of_lanes(&impurity) + LEAST_THRESHOLD);
        per_mass[s] = 1 / b->states->mean_mass[s];
    }
    EACH_STATE (s) {
        vec faint = zero;
        double each = scale[s], each_mass = scale[s] * per_mass[s];
        EACH_OF_STATE (i, s) {
            vec amount = partners[i] = x[i] * (each + each_mass * mass[i]);
            vec fading = (4 - amount) * (1.0 / 3);
            fading = GREATER(fading, zero);
            faint += LESSER(amount, fading);
        }
        double crowding = sum_of_lanes(&faint) / m->partner_crowd;
        scale[s] = (1 + crowding * crowding * crowding * crowding) * (1.0 / 3);
    }
    EACH_STATE (s) {
        double factor = scale[s];
        EACH_OF_STATE (i, s) {
            vec t = partners[i] * factor - 1.0 / 3;
            t = LESSER(t, one);
            t = GREATER(t, zero);
            partners[i] = x[i] * (t * t * (3 - 2 * t));
        }
    }
    return partners;
}

/* Forgets all products, and finds the columns of the classes for which `wanted` is not zero. */
static void choose_columns(block *b, const vec *wanted)
{
    const polygas_model *m = b->model;
    size_t count = 0, *rows = b->column_row = allocate(b->call, (m->classes + 1) * sizeof(size_t));
    vec *any = new_vectors(b, 1);
    for (size_t i = 0; i < b->width; i++) {
        vec sum = wanted[i];
        for (size_t s = 1; s < b->count; s++)
            sum += wanted[s * b->width + i];
        any[i] = sum;
    }
    for (size_t l = 0; l < m->classes; l++) {
        rows[count] = l;
        count += ((const double *)any)[l] > 0;
    }
    release(b, any);
    b->column_count = count;
    b->below = allocate(b->call, count * sizeof(float *));
    b->above = allocate(b->call, count * sizeof(float *));
    polygas_columns(m, b->call, b->node, count, rows, b->below);
    polygas_columns(m, b->call, b->node + 1, count, rows, b->above);
    for (int slot = 0; slot < MATRIX_KINDS; slot++)
        b->sums[slot] = b->interpolated[slot] = NULL;
}

/* Viscosity and the rigid rotor's conductivity need only the partners' rows. Those are gathered
 * into small matrices, which serve the band's following blocks while their partners are alike. */
typedef struct {
    size_t count, width;
    size_t classes[MOST_GATHERED]; /* in rising order */
    float *floats[2];              /* at each node, laid out as a group of the model's */
    double *tables;
    char *work_before, *work_after; /* the ends of its lasting work memory */
} gathered_partners;

#define GATHERED_SLOTS ((size_t)RESISTANCE)

static void gather(const block *b, gathered_partners *into)
{
    const size_t *classes = into->classes, count = into->count, whole = b->width * LANES;
    into->width = (count + LANES - 1) / LANES;
    size_t padded = into->width * LANES, apart = b->slot_floats;
    for (size_t i = count; i < padded; i++)
        into->classes[i] = classes[0];
    b->call->work.high = into->work_before;
    for (size_t side = 0; side < 2; side++) {
        const float *columns[MOST_GATHERED];
        float *to = allocate_lasting(b->call, count * GATHERED_SLOTS * padded * sizeof(float));
        into->floats[side] = to;
        polygas_columns(b->model, b->call, b->node + side, count, classes, columns);
        for (size_t j = 0; j < count; j++)
            for (size_t i = 0; i < padded; i++) {
                const float *from = columns[j] + classes[i];
                UNROLLED_FOR (slot, GATHERED_SLOTS)
                    to[(slot * count + j) * padded + i] = from[slot * apart];
            }
    }
    double *to = into->tables =
        allocate_lasting(b->call, 2 * CLASS_TABLES * padded * sizeof(double));
    for (int kind = 0; kind < CLASS_TABLES; kind++)
        for (size_t side = 0; side < 2; side++)
            for (size_t i = 0; i < padded; i++)
                *to++ = b->tables[kind][(kind < C_ROT ? 0 : side * whole) + classes[i]];
    into->work_after = b->call->work.high;
}

/* Makes `gathered` cover the block's columns, with few others. Returns whether it has changed. */
static int cover(const block *b, gathered_partners *gathered)
{
    size_t both[2 * MOST_GATHERED], count = 0, i = 0, j = 0, wanted = b->column_count;
    while (i < gathered->count || j < wanted) {
        size_t old = i < gathered->count ? gathered->classes[i] : SIZE_MAX;
        size_t needed = j < wanted ? b->column_row[j] : SIZE_MAX;
        both[count++] = old < needed ? old : needed;
        i += old <= needed;
        j += needed <= old;
    }
    int few_others = count <= wanted + wanted / 3 + 2 && count <= MOST_GATHERED;
    if (few_others && count == gathered->count)
        return 0;
    gathered->count = few_others ? count : wanted;
    memcpy(gathered->classes, few_others ? both : b->column_row, gathered->count * sizeof(size_t));
    return 1;
}

/* The block with only the partners' rows, in `few`; or itself, where that would not pay. It must
 * be called before any product of the block. */
static block *partners_only(block *b, gathered_partners *gathered, block *few)
{
    if (b->count == 1 || 3 * b->column_count > 2 * b->model->classes ||
        b->column_count > MOST_GATHERED || b->width < 4)
        return b;
    if (cover(b, gathered))
        gather(b, gathered);
    size_t padded = gathered->width * LANES;
    *few = *b;
    few->width = gathered->width;
    few->slot_floats = gathered->count * padded;
    few->size = few->count * few->width;
    for (int kind = 0; kind < CLASS_TABLES; kind++)
        few->tables[kind] = gathered->tables + 2 * (size_t)kind * padded;
    few->column_row = allocate(b->call, b->column_count * sizeof(size_t));
    few->below = allocate(b->call, b->column_count * sizeof(float *));
    few->above = allocate(b->call, b->column_count * sizeof(float *));
    vec *x = memset(new_vectors(few, 1), 0, few->size * sizeof(vec));
    for (size_t j = 0, row = 0; j < b->column_count; j++) {
        while (gathered->classes[row] != b->column_row[j])
            row++;
        few->column_row[j] = row;
        few->below[j] = gathered->floats[0] + row * padded;
        few->above[j] = gathered->floats[1] + row * padded;
        UNROLLED_FOR (s, BLOCK)
            classes_of(few, x, s)[row] = classes_of(b, b->x, s)[b->column_row[j]];
    }
    few->x = x;
    few->class_x = NULL;
    few->mass = from_table(few, CLASS_MASS);
    return few;
}
