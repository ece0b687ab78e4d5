#include "core/program/program.h"

namespace dotcell {

namespace {

using Kind = Field::Kind;

template <typename See>
void forEachField(const Record &record, See see)
{
    for (const Line &line : record.lines()) {
        for (const Field &field : line.fields)
            see(field);
    }
}

void appendNumber(QByteArray &bytes, qint64 number, int size)
{
    for (int index = 0; index < size; ++index)
        bytes += static_cast<char>(number >> 8 * index);
}

} // namespace

int Field::size(const FieldSizes &sizes) const
{
    switch (kind) {
    case Kind::Word:
        return 2;
    case Kind::Long:
        return 4;
    case Kind::Link:
    case Kind::Offset:
        return sizes.offset;
    case Kind::Id:
        return sizes.index;
    case Kind::Constant:
        return sizes.constant;
    case Kind::Letter:
        return sizes.letter;
    default:
        return 1;
    }
}

Record &Record::add(const Field &field)
{
    if (!mIsLineOpen)
        mLines.emplace_back();
    mIsLineOpen = true;
    mLines.back().fields.push_back(field);
    return *this;
}

Record &Record::endLine(const QString &comment)
{
    if (mIsLineOpen)
        mLines.back().comment = comment;
    mIsLineOpen = false;
    return *this;
}

qsizetype Record::size(const FieldSizes &sizes) const
{
    qsizetype total = 0;
    forEachField(*this, [&](const Field &field) { total += field.size(sizes); });
    return total;
}

void Record::requireLineSize(size_t size) const
{
    size_t total = 0;
    for (const Field &field : mLines.back().fields)
        total += field.size({});
    if (total != size)
        qFatal("A line of \"%s\" has %zu bytes, and its struct %zu", qPrintable(mName), total, size);
}

Link Program::add(Record record)
{
    if (record.lines().empty())
        return Link::None;
    mRecords.push_back(std::move(record));
    return static_cast<Link>(mRecords.size() - 1);
}

Link Program::add(Record record, const QString &scope)
{
    QByteArray key = scope.toUtf8() + '\0';
    forEachField(record, [&key](const Field &field) {
        key += static_cast<char>(field.kind);
        appendNumber(key, field.value, field.size({}));
    });
    const auto known = mShared.constFind(key);
    return known != mShared.cend() ? *known : *mShared.insert(key, add(std::move(record)));
}

FieldSizes Program::fieldSizes() const
{
    if (mForm == Form::Wide)
        return {};
    FieldSizes sizes{2, mIdCount > 0xFF ? 2 : 1, 2, mLetterSize};
    for (const Record &record : mRecords) {
        forEachField(record, [&sizes](const Field &field) {
            if (field.kind == Kind::Constant && field.value != static_cast<int16_t>(field.value))
                sizes.constant = 4;
            if (field.kind == Kind::Offset && field.value > 0xFFFF)
                sizes.offset = 4;
        });
    }
    qsizetype total = 0;
    for (const Record &record : mRecords)
        total += record.size(sizes);
    if (total > 0xFFFF)
        sizes.offset = 4;
    return sizes;
}

QByteArray Program::bytes() const
{
    const FieldSizes sizes = fieldSizes();
    std::vector<qsizetype> offsets{0};
    for (const Record &record : mRecords)
        offsets.push_back(offsets.back() + record.size(sizes));
    QByteArray bytes;
    bytes.reserve(offsets.back());
    for (const Record &record : mRecords) {
        forEachField(record, [&](const Field &field) {
            qint64 number = field.value;
            if (field.kind == Kind::Link)
                number = static_cast<Link>(field.value) == Link::None ? 0 : offsets[field.value];
            appendNumber(bytes, number, field.size(sizes));
        });
    }
    return bytes;
}

} // namespace dotcell
