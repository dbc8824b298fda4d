/* Reading model.polygas. The manual's page on C and Fortran describes the format. */
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "polygas_model.h"

#define NEWEST_VERSION 2
#define HEADER_BYTES 24
#define MOST_SPECIES 30000
#define GROUP_FLOATS 4096 /* of one matrix: enough to be read as a stream, and little to waste */
#define SMALLEST 1e-30    /* every table's numbers lie well within these */
#define LARGEST 1e30

static const char DAMAGED[] = "it is damaged; export it again";
static const char NO_MEMORY[] = "there is not enough memory for it";

/* After a fault every read gives harmless values, so that the caller checks only at the end. */
typedef struct {
    const unsigned char *next, *end;
    polygas_model *model;
    const char *fault;
    int version;
    size_t held, pair_factors; /* how many pairs each list has */
} reader;

static uint64_t little_endian(const unsigned char *bytes, int count)
{
    uint64_t value = 0;
    while (count--)
        value = value << 8 | bytes[count];
    return value;
}

/* The CRC-32 of zlib and PNG. */
static uint32_t checksum(const unsigned char *bytes, size_t size)
{
    uint32_t table[256], crc = 0xffffffffu;
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++)
            table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xedb88320u : 0);
    }
    for (size_t i = 0; i < size; i++)
        crc = table[(crc ^ bytes[i]) & 0xff] ^ crc >> 8;
    return ~crc;
}

static void require(reader *in, int condition)
{
    if (!condition && !in->fault)
        in->fault = DAMAGED;
}

/* Zeroed memory that lives as long as the model. */
static void *allocate(reader *in, size_t count, size_t size)
{
    void **block = in->fault ? NULL : calloc(1, 2 * sizeof(double) + count * size);
    if (!block) {
        in->fault = in->fault ? in->fault : NO_MEMORY;
        return NULL;
    }
    *block = in->model->allocations;
    in->model->allocations = block;
    return (double *)block + 2;
}

static double number(reader *in, double least, double most)
{
    double value = least;
    require(in, in->end - in->next >= 8);
    if (!in->fault) {
        uint64_t bits = little_endian(in->next, 8);
        memcpy(&value, &bits, sizeof value);
        in->next += 8;
        require(in, polygas_is_finite(&value) && value >= least && value <= most);
    }
    return in->fault ? least : value;
}

static size_t whole_number(reader *in, size_t least, size_t most)
{
    double value = number(in, (double)least, (double)most);
    require(in, value == floor(value));
    return (size_t)value;
}

/* `rows` rows of `width` numbers, each padded to `padded`. */
static double *table(reader *in, size_t rows, size_t width, size_t padded, double least,
                     double most)
{
    require(in, (double)rows * (double)width * 8 <= (double)(in->end - in->next));
    double *values = allocate(in, rows * padded, sizeof(double));
    for (size_t i = 0; values && i < rows; i++)
        for (size_t j = 0; j < padded; j++)
            values[i * padded + j] =
                j < width ? number(in, least, most) : values[i * padded + j - 1];
    return values;
}

static void read_sizes(reader *in, polygas_model *m)
{
    size_t lanes = m->kernels->lanes;
    m->species = whole_number(in, 1, MOST_SPECIES);
    m->classes = whole_number(in, 1, m->species);
    m->nodes = whole_number(in, 2, 10000);
    in->held = m->curves = whole_number(in, 1, m->classes * (m->classes + 1) / 2);
    m->lattice_rows = whole_number(in, 2, 10000);
    m->lattice_columns = whole_number(in, 2, 10000);
    m->second_order = (int)whole_number(in, 0, 1);
    m->scaled = (int)whole_number(in, 0, 1);
    m->padded_species = (m->species + lanes - 1) / lanes * lanes;
    m->padded_classes = (m->classes + lanes - 1) / lanes * lanes;
    m->origin = number(in, SMALLEST, LARGEST);
    m->first_node = number(in, 0, 10000);
    m->step = number(in, 1e-6, 1);
    m->exponent = number(in, 0, 3);
    m->lowest = number(in, SMALLEST, LARGEST);
    m->highest = number(in, m->lowest, LARGEST);
    m->gas_constant = number(in, SMALLEST, LARGEST);
    m->negative_tolerance = number(in, 0, 1);
    m->charged_tolerance = number(in, 0, 0.5);
    m->lattice_first = number(in, -LARGEST, LARGEST);
    m->lattice_step = number(in, 1e-6, 1);
    m->partner_crowd = 1; /* version 1 fades no partner out */
    if (in->version > 1) {
        m->curves = whole_number(in, 1, in->held);
        in->pair_factors = whole_number(in, 0, m->classes * (m->classes + 1) / 2);
        m->dipole_steps = whole_number(in, 1, 10000);
        m->dense = (int)whole_number(in, 0, 1);
        m->partner_threshold = number(in, 0, 1e-3);
        m->partner_crowd = number(in, 1, LARGEST);
    }
    require(in, log(m->lowest / m->origin) / m->step > m->first_node - 1e-6);
    require(in, log(m->highest / m->origin) / m->step < m->first_node + (double)m->nodes - 1);
}

static void read_species(reader *in, polygas_model *m)
{
    size_t count = m->species, padded = m->padded_species;
    m->mass = table(in, 1, count, padded, SMALLEST, LARGEST);
    m->charged = table(in, 1, count, padded, 0, 1);
    m->moles_per_mass = allocate(in, padded, sizeof(double));
    m->class_of = allocate(in, padded, sizeof(size_t));
    for (size_t k = 0; k < count && !in->fault; k++) {
        m->class_of[k] = whole_number(in, 0, m->classes - 1);
        m->moles_per_mass[k] = 1 / m->mass[k];
        m->any_charged |= m->charged[k] > 0;
    }
    m->cp = table(in, m->nodes, count, padded, SMALLEST, LARGEST);
    m->c_vib = table(in, m->nodes, count, padded, 0, LARGEST);
}

static void read_classes(reader *in, polygas_model *m)
{
    for (int kind = 0; kind < LIKE_EXCHANGE; kind++)
        m->by_class[kind] = table(in, kind < C_ROT ? 1 : m->nodes, m->classes, m->padded_classes,
                                  kind == C_ROT || kind == RELAXATION ? 0 : SMALLEST, LARGEST);
}

/* From `count` rows of two classes, and a value for each. A pair is listed under both. */
static polygas_pair_list pair_list(reader *in, size_t count, const double *classes,
                                   const double *values)
{
    size_t *starts = allocate(in, in->model->classes + 2, sizeof(size_t));
    polygas_pair_list list = {starts, allocate(in, 2 * count, sizeof(size_t)),
                              allocate(in, 2 * count, sizeof(double))};
    if (in->fault)
        return list;
    for (size_t i = 0; i < 2 * count; i++)
        starts[(size_t)classes[i] + 2]++;
    for (size_t l = 2; l < in->model->classes + 2; l++)
        starts[l] += starts[l - 1];
    for (size_t i = 0; i < 2 * count; i++) {
        size_t place = starts[(size_t)classes[i] + 1]++;
        list.partner[place] = (size_t)classes[i ^ 1];
        list.value[place] = values[i / 2];
    }
    return list;
}

static double *class_pairs(reader *in, size_t count)
{
    return table(in, count, 2, 2, 0, (double)in->model->classes - 1);
}

static void read_curves(reader *in, polygas_model *m)
{
    m->curve_values = table(in, m->nodes, 4 * m->curves, 4 * m->curves, SMALLEST, LARGEST);
    m->lattice = table(in, m->lattice_rows * m->lattice_columns, 4, 4, SMALLEST, LARGEST);
}

static void read_pairs(reader *in, polygas_model *m)
{
    size_t count = m->classes;
    for (int term = 0; term < POTENTIAL_TERMS; term++) {
        double least = term == RADIUS ? SMALLEST : term == HALF_LOG_DEPTH ? -LARGEST : 0;
        m->potential[term] = table(in, 1, count, count, least, LARGEST);
    }
    m->lattice_row_of_step = allocate(in, m->dipole_steps, sizeof(double));
    for (size_t i = 0; i < m->dipole_steps && !in->fault; i++)
        m->lattice_row_of_step[i] = (double)whole_number(in, 0, m->lattice_rows - 2);
    m->diffusion_factor = table(in, 1, count, count, SMALLEST, LARGEST);
    const double *classes = class_pairs(in, in->pair_factors);
    const double *values = table(in, in->pair_factors, 1, 1, SMALLEST, LARGEST);
    m->pair_factors = pair_list(in, in->pair_factors, classes, values);
    classes = class_pairs(in, in->held);
    values = table(in, in->held, 1, 1, 0, (double)m->curves - 1);
    m->held = pair_list(in, in->held, classes, values);
    read_curves(in, m);
}

/* It lists a potential, and any factor, for every pair; and each pair with data has its own curve.
 */
static void read_version_1_pairs(reader *in, polygas_model *m)
{
    size_t pairs = m->classes * (m->classes + 1) / 2, factors = m->scaled ? pairs : 0;
    m->pair_scale = table(in, pairs, 1, 1, SMALLEST, LARGEST);
    m->pair_log_depth = table(in, pairs, 1, 1, -LARGEST, LARGEST);
    m->pair_lattice_row = table(in, pairs, 1, 1, 0, (double)m->lattice_rows - 1 - 1e-9);
    const double *values = table(in, factors, 1, 1, SMALLEST, LARGEST);
    double *triangle = allocate(in, 2 * factors, sizeof(double)), *next = triangle;
    m->diffusion_factor = allocate(in, m->classes, sizeof(double));
    for (size_t k = 0; m->scaled && !in->fault && k < m->classes; k++) {
        m->diffusion_factor[k] = 1;
        for (size_t l = 0; l <= k; l++)
            *next++ = (double)k, *next++ = (double)l;
    }
    m->pair_factors = pair_list(in, factors, triangle, values);
    const double *classes = class_pairs(in, in->held);
    double *curves = allocate(in, in->held, sizeof(double));
    for (size_t i = 0; curves && i < in->held; i++)
        curves[i] = (double)i;
    m->held = pair_list(in, in->held, classes, curves);
    read_curves(in, m);
}

static void read_density(reader *in, polygas_model *m)
{
    size_t count = m->species, padded = m->padded_species;
    m->density_power = number(in, 0, 10);
    m->density_limit = number(in, 0, LARGEST);
    m->density_weights = table(in, 2, count, padded, 0, LARGEST);
    if (!m->dense)
        return;
    size_t constants = sizeof m->dense_constants / sizeof(double);
    const double *values = table(in, 1, constants, constants, -LARGEST, LARGEST);
    m->dense_weights = table(in, DENSE_WEIGHTS, count, padded, -LARGEST, LARGEST);
    if (in->fault)
        return;
    memcpy(&m->dense_constants, values, sizeof m->dense_constants);
    for (size_t k = 0; k < (ROOT_ATTRACTION + 1) * padded; k++)
        require(in, m->dense_weights[k] >= SMALLEST);
}

/* What follows from the file: the layout of the matrices, and each class's pair with itself. */
static void derive(reader *in, polygas_model *m)
{
    size_t padded = m->padded_classes;
    for (m->slots = 0; m->slots < SORET_OWN; m->slots++)
        m->slot[m->slots] = m->slots;
    m->slot[SORET_OWN] = m->second_order ? m->slots++ : HEAT_OWN;
    m->slot[SORET_SHARED] = m->second_order ? m->slots++ : HEAT_SHARED;
    m->slot[FRICTION] = m->scaled ? m->slots++ : RESISTANCE;
    m->slot[DRIFT] = m->scaled ? m->slots++ : COUPLING;
    while (padded << (m->group_bits + 1) <= GROUP_FLOATS)
        m->group_bits++;
    size_t together = (size_t)1 << m->group_bits;
    m->groups = (m->classes + together - 1) / together;
    m->slot_floats = (m->groups > 1 ? together : m->classes) * padded;
    m->built_count = allocate(in, 1, sizeof(size_t));
    m->built = allocate(in, m->nodes * m->groups, sizeof(float *));
    m->node_power = allocate(in, m->nodes, sizeof(double));
    double *exchange = m->by_class[LIKE_EXCHANGE] = allocate(in, m->nodes * padded, sizeof(double));
    for (size_t node = 0; !in->fault && node < m->nodes; node++)
        m->node_power[node] =
            pow(m->origin * exp(m->step * (m->first_node + (double)node)), m->exponent - 1);
    for (size_t l = 0; !in->fault && l < m->classes; l++) {
        size_t i = m->held.first[l];
        while (i < m->held.first[l + 1] && m->held.partner[i] != l)
            i++;
        require(in, i < m->held.first[l + 1]);
        for (size_t node = 0; !in->fault && node < m->nodes; node++) {
            const double *like =
                m->curve_values + 4 * (node * m->curves + (size_t)m->held.value[i]);
            exchange[node * padded + l] = like[0] * like[1] / (2 * m->by_class[CLASS_MASS][l]);
        }
    }
}

static void read_names(reader *in, polygas_model *m)
{
    size_t size = (size_t)(in->end - in->next), found = 0;
    require(in, size && !in->end[-1]);
    m->name_text = allocate(in, size, 1);
    m->names = allocate(in, m->species, sizeof(char *));
    if (in->fault)
        return;
    memcpy(m->name_text, in->next, size);
    for (size_t at = 0; at < size; at += strlen(m->name_text + at) + 1)
        if (found++ < m->species)
            m->names[found - 1] = m->name_text + at;
    require(in, found == m->species);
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

/* `size` is the whole file's, of which `bytes` must hold the header at least. */
static const char *header_fault(const unsigned char *bytes, size_t size)
{
    if (size < HEADER_BYTES || memcmp(bytes, "POLYGAS", 8))
        return "it is not a polygas model; write one with 'polygas export --to c'";
    if (little_endian(bytes + 8, 4) - 1 >= NEWEST_VERSION)
        return "its format version is neither 1 nor 2; export the model and this code together";
    if (little_endian(bytes + 16, 8) != size)
        return "it is cut short or has grown; copy it in binary mode, or export it again";
    return NULL;
}

static polygas_model *fail(const char *name, const char *fault, char *error, size_t error_size)
{
    if (error && error_size)
        snprintf(error, error_size, "cannot load %s: %s", name, fault);
    return NULL;
}

static polygas_model *parse(const unsigned char *bytes, size_t size, const char *name, char *error,
                            size_t error_size)
{
    const char *fault = header_fault(bytes, size);
    if (fault)
        return fail(name, fault, error, error_size);
    reader in = {
        bytes + HEADER_BYTES, bytes + size, calloc(1, sizeof(polygas_model)), NULL, bytes[8], 0, 0};
    polygas_model *model = in.model;
    if (!model)
        return fail(name, NO_MEMORY, error, error_size);
    require(&in, little_endian(bytes + 12, 4) == checksum(in.next, size - HEADER_BYTES));
    model->kernels = polygas_choose_kernels();
    read_sizes(&in, model);
    read_species(&in, model);
    read_classes(&in, model);
    (in.version == 1 ? read_version_1_pairs : read_pairs)(&in, model);
    if (in.version > 1)
        read_density(&in, model);
    read_names(&in, model);
    derive(&in, model);
    if (!in.fault)
        return model;
    polygas_free(model);
    return fail(name, in.fault, error, error_size);
}

polygas_model *polygas_load_bytes(const void *bytes, size_t size, char *error, size_t error_size)
{
    return parse(bytes, bytes ? size : 0, "the model", error, error_size);
}

/* The header comes first, so that a huge file of another kind is refused at once. */
static const char *read_file(FILE *file, unsigned char **bytes, size_t *size)
{
    unsigned char header[HEADER_BYTES];
    *size = fread(header, 1, sizeof header, file);
    if (*size == sizeof header && !fseek(file, 0, SEEK_END))
        *size = (size_t)ftell(file);
    const char *fault = ferror(file) ? strerror(errno) : header_fault(header, *size);
    if (fault)
        return fault;
    if (!(*bytes = malloc(*size)))
        return NO_MEMORY;
    rewind(file);
    return fread(*bytes, 1, *size, file) == *size ? NULL : "it could not be read to its end";
}

polygas_model *polygas_load(const char *path, char *error, size_t error_size)
{
    if (!path)
        return fail("the model", "the path is NULL", error, error_size);
    FILE *file = fopen(path, "rb");
    if (!file)
        return fail(path, strerror(errno), error, error_size);
    unsigned char *bytes = NULL;
    size_t size;
    const char *fault = read_file(file, &bytes, &size);
    fclose(file);
    polygas_model *model =
        fault ? fail(path, fault, error, error_size) : parse(bytes, size, path, error, error_size);
    free(bytes);
    return model;
}

void polygas_free(polygas_model *model)
{
    if (!model)
        return;
    for (size_t i = 0; model->built && i < model->nodes * model->groups; i++)
        free(model->built[i]);
    while (model->allocations) {
        void *block = model->allocations;
        model->allocations = *(void **)block;
        free(block);
    }
    free(model);
}
