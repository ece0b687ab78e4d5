#include "app/studio/sentences/name_picker.h"

#include "app/studio/widgets/labels.h"

#include <QCompleter>
#include <QLineEdit>
#include <QRegularExpression>
#include <QToolTip>

namespace dotcell {

QStringList namesFor(const Document &document, Reference reference)
{
    QStringList names = document.names(kindOf(reference));
    if (kindOf(reference) == NameKind::Variable) {
        names.removeIf([&](const QString &name) {
            return !canReferTo(reference, document.design().variables.value(name).type);
        });
    }
    return names;
}

NamePicker::NamePicker(NameKind kind, const QStringList &names, const QString &name, const QString &title)
    : mKind(kind), mName(name)
{
    named(this, title)->setEditable(true);
    setInsertPolicy(NoInsert);
    addItems(names);
    setCurrentIndex(static_cast<int>(names.indexOf(name)));
    setEditText(name);
    lineEdit()->setPlaceholderText(names.isEmpty() ? Tr::tr("type a name")
                                                   : Tr::tr("pick, or type a new one"));
    lineEdit()->setMaxLength(longestName);
    completer()->setCompletionMode(QCompleter::PopupCompletion);
    completer()->setFilterMode(Qt::MatchContains);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(110);
    connect(this, &QComboBox::activated, this, &NamePicker::take);
    connect(lineEdit(), &QLineEdit::editingFinished, this, &NamePicker::take);
}

void NamePicker::take()
{
    const QString name = currentText().trimmed();
    if (name == mName)
        return;
    static const QRegularExpression operators("[<>=]");
    Result<> allowed = checkName(mKind, name);
    if (mKind == NameKind::Variable && findText(name) < 0 && name.contains(operators))
        allowed = fail({}, Tr::tr("type only the variable's name here; the fields for the rest come next"));
    if (!allowed) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainTip(sentence(allowed.error().cause)), this);
        setEditText(mName);
        return;
    }
    mName = name;
    Q_EMIT picked(name);
}

void provideVariable(Document &document, const QString &name, VariableType type)
{
    if (!document.hasName(NameKind::Variable, name) && document.design().variables.size() < mostVariables)
        document.editVariable(name, Variable{.type = type, .implicit = true}, {Tr::tr("Add Variable")});
}

} // namespace dotcell
