<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
<context>
    <name>dotcell::Tr</name>
    <message>
        <source>Looks at this screen alone; at all unless told</source>
        <translation>Рассматривает только этот экран; по умолчанию все</translation>
    </message>
    <message>
        <source>Writes to this file instead of standard output</source>
        <translation>Пишет в этот файл вместо стандартного вывода</translation>
    </message>
    <message>
        <source>The share of the time spent dimmed or blank; %1 unless told</source>
        <translation>Доля времени с пониженной яркостью или гашением; по умолчанию %1</translation>
    </message>
    <message>
        <source>How far the picture would wander; %1 unless told</source>
        <translation>Насколько смещалось бы изображение; по умолчанию %1</translation>
    </message>
    <message>
        <source>The age at which unevenness is given; %1 unless told</source>
        <translation>Срок, для которого даётся неравномерность; по умолчанию %1</translation>
    </message>
    <message>
        <source>Times each screen change and animation frame on every bus, as JSON.</source>
        <translation>Выводит в JSON время каждой смены экрана и кадра анимации на всех шинах.</translation>
    </message>
    <message>
        <source>Gives each dot&apos;s duty and estimates burn-in, as JSON.</source>
        <translation>Выводит в JSON нагрузку каждой точки и оценку выгорания.</translation>
    </message>
    <message>
        <source>Usage: %1
%2
</source>
        <translation>Использование: %1
%2
</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected</source>
        <translation>неожиданный аргумент «%1»</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>не указано: %1</translation>
    </message>
    <message>
        <source>the output would replace the input</source>
        <translation>выходной файл заменил бы входной</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>требуется %1</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3</source>
        <translation>--%1 принимает целое число от %2 до %3</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>%1 не может быть «%2»; допустимы: %3</translation>
    </message>
    <message>
        <source>A name from `dotcell modules`, a full part number, or a module file</source>
        <translation>Имя из `dotcell modules`, полный артикул или файл модуля</translation>
    </message>
    <message>
        <source>The table of every screen that names none; on an HD44780, its ROM</source>
        <translation>Таблица для экранов, где она не задана; для HD44780 — его ПЗУ</translation>
    </message>
    <message>
        <source>The panel&apos;s supply: 3.3 or 5</source>
        <translation>Питание дисплея: 3.3 или 5</translation>
    </message>
    <message>
        <source>The I2C address, such as 0x3C</source>
        <translation>Адрес I2C, например 0x3C</translation>
    </message>
    <message>
        <source>Departures from the default wiring, such as rs=12,rw=none</source>
        <translation>Отличия от стандартной схемы, например rs=12,rw=none</translation>
    </message>
    <message>
        <source>Takes the other reading where the datasheets conflict; repeatable</source>
        <translation>Выбирает другую трактовку там, где документация противоречива; можно повторять</translation>
    </message>
    <message>
        <source>Try `%1 --help`.</source>
        <translation>См. `%1 --help`.</translation>
    </message>
    <message>
        <source>standard output cannot be written</source>
        <translation>не удаётся записать в стандартный вывод</translation>
    </message>
    <message>
        <source>The screen; the first unless told</source>
        <translation>Экран; по умолчанию первый</translation>
    </message>
    <message>
        <source>A variable&apos;s value, instead of its sample; repeatable</source>
        <translation>Значение переменной вместо образца; можно повторять</translation>
    </message>
    <message>
        <source>The language; the first unless told</source>
        <translation>Язык; по умолчанию первый</translation>
    </message>
    <message>
        <source>The time since the screen was entered</source>
        <translation>Время с момента перехода на экран</translation>
    </message>
    <message>
        <source>there is no screen &quot;%1&quot;; the design has %2</source>
        <translation>экрана «%1» нет; в проекте есть: %2</translation>
    </message>
    <message>
        <source>there is no language &quot;%1&quot;; the design has %2</source>
        <translation>языка «%1» нет; в проекте есть: %2</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE</source>
        <translation>--set принимает NAME=VALUE</translation>
    </message>
    <message>
        <source>warning: %1 is outside the range of &quot;%2&quot;</source>
        <translation>предупреждение: %1 вне диапазона «%2»</translation>
    </message>
    <message>
        <source>Screens: %1. Languages: %2. Errors: %3. Warnings: %4.
</source>
        <translation>Экранов: %1. Языков: %2. Ошибок: %3. Предупреждений: %4.
</translation>
    </message>
    <message>
        <source>--%1 does not go with the target %2</source>
        <translation>--%1 не сочетается с форматом %2</translation>
    </message>
    <message>
        <source>the design has errors, so nothing was exported</source>
        <translation>в проекте есть ошибки, поэтому ничего не экспортировано</translation>
    </message>
    <message>
        <source>Tries every screen in every language at its worst case.</source>
        <translation>Проверяет худший случай для каждого экрана на каждом языке.</translation>
    </message>
    <message>
        <source>Exits with 1 on warnings too</source>
        <translation>Завершается с кодом 1 и при предупреждениях</translation>
    </message>
    <message>
        <source>Shows a screen as the panel would.</source>
        <translation>Показывает экран так, как он выглядит на дисплее.</translation>
    </message>
    <message>
        <source>The pixels from dot to dot in a png or gif; 8 unless told</source>
        <translation>Шаг точек в пикселях для png и gif; по умолчанию 8</translation>
    </message>
    <message>
        <source>The length of a gif; one round of all that moves unless told</source>
        <translation>Длительность gif; по умолчанию один цикл всей анимации</translation>
    </message>
    <message>
        <source>Lists the start-up and a screen, or an update, as controller commands.</source>
        <translation>Выводит инициализацию и экран или обновление в виде команд контроллера.</translation>
    </message>
    <message>
        <source>Gives only the update from this screen at its sample values</source>
        <translation>Выводит только обновление с этого экрана при значениях-образцах</translation>
    </message>
    <message>
        <source>Writes C for a product&apos;s firmware.</source>
        <translation>Создаёт код на C для прошивки изделия.</translation>
    </message>
    <message>
        <source>Blanks the panel after this long without an event</source>
        <translation>Гасит дисплей после такого времени без событий</translation>
    </message>
    <message>
        <source>Dims a US2066 after this long without an event</source>
        <translation>Снижает яркость US2066 после такого времени без событий</translation>
    </message>
    <message>
        <source>For arrays: writes glyphs in binary</source>
        <translation>Для arrays: записывает глифы в двоичном виде</translation>
    </message>
    <message>
        <source>For arrays: keeps them in an AVR&apos;s flash</source>
        <translation>Для arrays: хранит массивы во флеш-памяти AVR</translation>
    </message>
    <message>
        <source>The folder to write to</source>
        <translation>Папка для результата</translation>
    </message>
    <message>
        <source>Of the files and of every name in them; ui unless told</source>
        <translation>Для файлов и всех имён в них; по умолчанию ui</translation>
    </message>
    <message>
        <source>Of a text that is neither UTF-8 nor UTF-16, such as windows-1252</source>
        <translation>Для текста не в UTF-8 и не в UTF-16, например windows-1252</translation>
    </message>
    <message>
        <source>Image: the brightness, 1 to 255, that parts dark pixels from light</source>
        <translation>Изображение: яркость от 1 до 255, отделяющая тёмные пиксели от светлых</translation>
    </message>
    <message>
        <source>Image: swaps lit and dark</source>
        <translation>Изображение: меняет местами горящие и тёмные точки</translation>
    </message>
    <message>
        <source>Image: the pixels for each dot; found from the image unless told</source>
        <translation>Изображение: пикселей на точку; по умолчанию определяется автоматически</translation>
    </message>
    <message>
        <source>there is no encoding &quot;%1&quot;; try one such as windows-1252, windows-1251, Shift_JIS, GBK or UTF-16LE</source>
        <translation>кодировки «%1» нет; попробуйте, например, windows-1252, windows-1251, Shift_JIS, GBK или UTF-16LE</translation>
    </message>
    <message>
        <source>screen %1</source>
        <translation>экран %1</translation>
    </message>
    <message>
        <source>glyph %1</source>
        <translation>глиф %1</translation>
    </message>
    <message>
        <source>--module is required for a new design, or --into for one that exists</source>
        <translation>для нового проекта нужен --module, для существующего — --into</translation>
    </message>
    <message>
        <source>no glyph was found</source>
        <translation>глифы не найдены</translation>
    </message>
    <message>
        <source>imported %1</source>
        <translation>импортировано: %1</translation>
    </message>
    <message>
        <source>The design to write</source>
        <translation>Проект, который нужно записать</translation>
    </message>
    <message>
        <source>Adds to this design, and without -o saves it in place</source>
        <translation>Добавляет в этот проект; без -o сохраняет его на месте</translation>
    </message>
    <message>
        <source>Lists what would be added or changed, and writes nothing</source>
        <translation>Перечисляет, что будет добавлено или изменено, ничего не записывая</translation>
    </message>
    <message>
        <source>What the file holds, if not what it seems to: %1</source>
        <translation>Содержимое файла, если оно распознано неверно: %1</translation>
    </message>
    <message>
        <source>Image: a glyph for each different cell, rather than one picture</source>
        <translation>Изображение: по глифу на каждую уникальную ячейку вместо одного рисунка</translation>
    </message>
    <message>
        <source>Capture: how long a picture must stand to be a screen; 100 unless told</source>
        <translation>Запись: сколько должно продержаться изображение, чтобы стать экраном; по умолчанию 100</translation>
    </message>
    <message>
        <source>Capture: names a channel, as in RS=D0; repeatable</source>
        <translation>Запись: назначает канал, например RS=D0; можно повторять</translation>
    </message>
    <message>
        <source>Capture: the recording began after start-up</source>
        <translation>Запись: началась после инициализации</translation>
    </message>
    <message>
        <source>Brings in a mock-up, glyphs, an image, translations or a capture.</source>
        <translation>Импортирует макет, глифы, изображение, переводы или запись.</translation>
    </message>
    <message>
        <source>Lists the glyphs in source code or an image.</source>
        <translation>Перечисляет глифы из исходного кода или изображения.</translation>
    </message>
    <message>
        <source>Is it wired that way? Type y to go on; --yes saves the question.</source>
        <translation>Всё соединено именно так? Введите y, чтобы продолжить; --yes отключает вопрос.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>предупреждение: %1</translation>
    </message>
    <message>
        <source>no pin was driven</source>
        <translation>сигналы на выводы не подавались</translation>
    </message>
    <message>
        <source>warning: this wiring cannot read, so only your eye can judge it</source>
        <translation>предупреждение: при этой схеме чтение невозможно, поэтому проверить можно только на глаз</translation>
    </message>
    <message>
        <source>%1, through the level shifter</source>
        <translation>%1, через преобразователь уровней</translation>
    </message>
    <message>
        <source>%1; %2 to the panel&apos;s supply</source>
        <translation>%1; %2 к питанию дисплея</translation>
    </message>
    <message>
        <source>%1; %2 to GND</source>
        <translation>%1; %2 к GND</translation>
    </message>
    <message>
        <source>Jumpers: %1.</source>
        <translation>Перемычки: %1.</translation>
    </message>
    <message>
        <source>The bridge is on the board, and answers.
</source>
        <translation>Мост прошит и отвечает.
</translation>
    </message>
    <message>
        <source>There is no serial port. Plug the board in, with a cable that carries data.</source>
        <translation>Последовательных портов нет. Подключите плату кабелем, который передаёт данные.</translation>
    </message>
    <message>
        <source>The board&apos;s serial port</source>
        <translation>Последовательный порт платы</translation>
    </message>
    <message>
        <source>Does not ask before driving a wiring that needs care</source>
        <translation>Не спрашивает перед подачей сигналов на схему, требующую осторожности</translation>
    </message>
    <message>
        <source>Stays, and follows the design&apos;s file</source>
        <translation>Продолжает работу и следит за файлом проекта</translation>
    </message>
    <message>
        <source>Reads the panel&apos;s memory back</source>
        <translation>Считывает память дисплея для сверки</translation>
    </message>
    <message>
        <source>Shows a screen on the panel behind a bridge.</source>
        <translation>Показывает экран на дисплее, подключённом через мост.</translation>
    </message>
    <message>
        <source>Lists the serial ports, with the board on each.</source>
        <translation>Перечисляет последовательные порты и платы на них.</translation>
    </message>
    <message>
        <source>Puts the bridge firmware on a board.</source>
        <translation>Записывает на плату прошивку моста.</translation>
    </message>
    <message>
        <source>Shows a test screen, tests the data lines and reads the screen back.</source>
        <translation>Показывает тестовый экран, проверяет линии данных и считывает экран.</translation>
    </message>
    <message>
        <source>%1; rows unless told</source>
        <translation>%1; по умолчанию rows</translation>
    </message>
    <message>
        <source>%1 was read again</source>
        <translation>файл %1 перечитан</translation>
    </message>
    <message>
        <source>%1. The panel keeps the last good design</source>
        <translation>%1. На дисплее остаётся последняя исправная версия проекта</translation>
    </message>
    <message>
        <source>the hardware settings have changed: check the wiring, then push again</source>
        <translation>настройки оборудования изменились: проверьте соединения и повторите push</translation>
    </message>
    <message>
        <source>the screen has errors</source>
        <translation>на экране есть ошибки</translation>
    </message>
    <message>
        <source>%1: %2. Trying again</source>
        <translation>%1: %2. Повторная попытка</translation>
    </message>
    <message>
        <source>%1: live</source>
        <translation>%1: на связи</translation>
    </message>
    <message>
        <source>Usage: dotcell COMMAND [OPTION]...
Designs, checks and exports screens for character displays.

</source>
        <translation>Использование: dotcell COMMAND [OPTION]...
Проектирование, проверка и экспорт экранов для символьных дисплеев.

</translation>
    </message>
    <message>
        <source>
`dotcell COMMAND --help` lists a command&apos;s options.
</source>
        <translation>
`dotcell COMMAND --help` перечисляет параметры команды.
</translation>
    </message>
    <message>
        <source>dotcell: there is no command &quot;%1&quot;</source>
        <translation>dotcell: команды «%1» нет</translation>
    </message>
    <message>
        <source>the scan direction turns the picture by 180°; it is printed upright</source>
        <translation>направление развёртки поворачивает изображение на 180°; оно выведено без поворота</translation>
    </message>
    <message>
        <source>Drops what the slowest chip would drop, and exits with 1 on a violation</source>
        <translation>Отбрасывает то, что пропустил бы самый медленный чип; при нарушении завершается с кодом 1</translation>
    </message>
    <message>
        <source>First lists each instruction with its time and meaning</source>
        <translation>Сначала перечисляет инструкции с их временем и смыслом</translation>
    </message>
    <message>
        <source>Names a capture&apos;s channel, as in RS=D0; repeatable</source>
        <translation>Назначает канал записи, например RS=D0; можно повторять</translation>
    </message>
    <message>
        <source>The recording began after power-on, so the power-up wait is not judged</source>
        <translation>Запись началась после включения, поэтому пауза после подачи питания не проверяется</translation>
    </message>
    <message>
        <source>The recording began after start-up, between two bytes, on a lit and blank panel</source>
        <translation>Запись началась после инициализации, между байтами, при включённом пустом дисплее</translation>
    </message>
    <message>
        <source>The sampling period, where the capture does not state it</source>
        <translation>Период выборки, если он не указан в записи</translation>
    </message>
    <message>
        <source>Lists the modules: size, controller, colour, supply, row addresses, buses.</source>
        <translation>Перечисляет модули: размер, контроллер, цвет, питание, адреса строк, шины.</translation>
    </message>
    <message>
        <source>Prints a font table.</source>
        <translation>Выводит таблицу символов.</translation>
    </message>
    <message>
        <source>this is no ELF file for an AVR</source>
        <translation>это не файл ELF для AVR</translation>
    </message>
    <message>
        <source>this program does not fit an %1, or is damaged</source>
        <translation>программа не помещается в %1 или повреждена</translation>
    </message>
    <message>
        <source>this is no Intel HEX file that fits an %1</source>
        <translation>это не файл Intel HEX, подходящий для %1</translation>
    </message>
    <message>
        <source>the firmware crashed at address 0x%1</source>
        <translation>сбой прошивки по адресу 0x%1</translation>
    </message>
    <message>
        <source>in all: %1</source>
        <translation>всего: %1</translation>
    </message>
    <message>
        <source>--fault takes a line that leads to the board: %1</source>
        <translation>--fault принимает линию, идущую к плате: %1</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>не удаётся записать: %1</translation>
    </message>
    <message>
        <source>Becomes a link to the board&apos;s serial port</source>
        <translation>Станет ссылкой на последовательный порт платы</translation>
    </message>
    <message>
        <source>Takes the hardware settings from this design</source>
        <translation>Берёт настройки оборудования из этого проекта</translation>
    </message>
    <message>
        <source>How long the panel stays busy after an ordinary instruction</source>
        <translation>Сколько дисплей занят после обычной инструкции</translation>
    </message>
    <message>
        <source>Keeps the panel&apos;s dots in this file</source>
        <translation>Сохраняет точки дисплея в этом файле</translation>
    </message>
    <message>
        <source>Keeps what the panel reads in this file</source>
        <translation>Сохраняет текст на дисплее в этом файле</translation>
    </message>
    <message>
        <source>Records the pins</source>
        <translation>Записывает сигналы на выводах</translation>
    </message>
    <message>
        <source>Runs this program instead of the bridge</source>
        <translation>Запускает эту программу вместо моста</translation>
    </message>
    <message>
        <source>Starts this at each reset, and minds the port&apos;s speed</source>
        <translation>Запускает это при каждом сбросе и учитывает скорость порта</translation>
    </message>
    <message>
        <source>The board&apos;s program does nothing</source>
        <translation>Программа платы ничего не делает</translation>
    </message>
    <message>
        <source>Breaks a line: low, high or open, as in DB5=open; repeatable</source>
        <translation>Имитирует неисправность линии: low, high или open, например DB5=open; можно повторять</translation>
    </message>
    <message>
        <source>Runs a board in simavr, wired to an emulated panel, until it is terminated.
Opening its port resets the board, as does SIGUSR1. SIGUSR2 switches the panel off and on.</source>
        <translation>Запускает в simavr плату с эмулируемым дисплеем и работает до принудительного завершения.
Открытие порта или SIGUSR1 сбрасывает плату. SIGUSR2 выключает и включает дисплей.</translation>
    </message>
    <message>
        <source>no pseudo-terminal can be opened: %1</source>
        <translation>не удаётся открыть псевдотерминал: %1</translation>
    </message>
    <message>
        <source>the link cannot be made: %1</source>
        <translation>не удаётся создать ссылку: %1</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Анализ</translation>
    </message>
    <message>
        <source>&amp;Bus Inspector</source>
        <translation>Анализ &amp;шины</translation>
    </message>
    <message>
        <source>&amp;Update Cost</source>
        <translation>Время &amp;вывода</translation>
    </message>
    <message>
        <source>Burn-&amp;In</source>
        <translation>Вы&amp;горание</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>Виды анализа</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>The design has changed since this was worked out.</source>
        <translation>После этого расчёта проект изменился.</translation>
    </message>
    <message>
        <source>The work was cancelled, so this is out of date.</source>
        <translation>Расчёт отменён, поэтому данные устарели.</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Обновить</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Экран</translation>
    </message>
    <message>
        <source>Coming from</source>
        <translation>Переход с</translation>
    </message>
    <message>
        <source>Back to the Design</source>
        <translation>Назад к проекту</translation>
    </message>
    <message>
        <source>Open Capture…</source>
        <translation>Открыть запись…</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>Листинг</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Замечания</translation>
    </message>
    <message>
        <source>No findings: timing and instructions are within the datasheets.</source>
        <translation>Замечаний нет: тайминги и инструкции отвечают документации.</translation>
    </message>
    <message>
        <source>A click leads to the first breach; Enter or a double click to the next</source>
        <translation>Щелчок ведёт к первому нарушению, Enter или двойной щелчок — к следующему</translation>
    </message>
    <message>
        <source>Open Capture</source>
        <translation>Открыть запись</translation>
    </message>
    <message>
        <source>the panel shows this picture already, so nothing is sent</source>
        <translation>дисплей уже показывает это изображение, поэтому ничего не передаётся</translation>
    </message>
    <message>
        <source>Driving the pins…</source>
        <translation>Формирование сигналов…</translation>
    </message>
    <message>
        <source>Reading the capture…</source>
        <translation>Чтение записи…</translation>
    </message>
    <message>
        <source>%1 on %2, %3. Instructions: %4, edges: %5</source>
        <translation>%1 на %2, %3. Инструкций: %4, фронтов: %5</translation>
    </message>
    <message>
        <source>Power-on</source>
        <translation>Включение</translation>
    </message>
    <message>
        <source>at power-on</source>
        <translation>при включении</translation>
    </message>
    <message>
        <source>after power-on</source>
        <translation>после включения</translation>
    </message>
    <message>
        <source>after start-up</source>
        <translation>после инициализации</translation>
    </message>
    <message>
        <source>When the recording began; the same as --powered and --started</source>
        <translation>Когда началась запись; то же, что --powered и --started</translation>
    </message>
    <message>
        <source>Such as RS=D0,E=D2</source>
        <translation>Например, RS=D0,E=D2</translation>
    </message>
    <message>
        <source>For channels whose names are not known; the same as --signal</source>
        <translation>Для каналов с нераспознанными именами; то же, что --signal</translation>
    </message>
    <message>
        <source>Drops what the slowest chip would drop</source>
        <translation>Отбрасывает то, что пропустил бы самый медленный чип</translation>
    </message>
    <message>
        <source>More hardware settings…</source>
        <translation>Другие настройки оборудования…</translation>
    </message>
    <message>
        <source>Hardware of the Capture</source>
        <translation>Оборудование записи</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Модуль</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Шина</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Начало</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Сигналы</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Строго</translation>
    </message>
    <message>
        <source>on</source>
        <translation>вкл.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>выкл.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Адрес</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Индикация</translation>
    </message>
    <message>
        <source>Cursor, blink</source>
        <translation>Курсор, мигание</translation>
    </message>
    <message>
        <source>Entry mode</source>
        <translation>Режим ввода</translation>
    </message>
    <message>
        <source>up, shift %1</source>
        <translation>вперёд, сдвиг %1</translation>
    </message>
    <message>
        <source>down, shift %1</source>
        <translation>назад, сдвиг %1</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Строк</translation>
    </message>
    <message>
        <source>Shifted left by</source>
        <translation>Сдвиг влево на</translation>
    </message>
    <message>
        <source>Font table</source>
        <translation>Таблица символов</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Интерфейс</translation>
    </message>
    <message>
        <source>4-bit</source>
        <translation>4 бита</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 бит</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Контраст</translation>
    </message>
    <message>
        <source>Double height</source>
        <translation>Двойная высота</translation>
    </message>
    <message>
        <source>%1, format %2</source>
        <translation>%1, формат %2</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Инверсия</translation>
    </message>
    <message>
        <source>CGRAM blink</source>
        <translation>Мигание CGRAM</translation>
    </message>
    <message>
        <source>Dot scroll</source>
        <translation>Прокрутка точек</translation>
    </message>
    <message>
        <source>%1, mask %2</source>
        <translation>%1, маска %2</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Затухание</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Стабилизатор</translation>
    </message>
    <message>
        <source>Segment wiring</source>
        <translation>Схема сегментов</translation>
    </message>
    <message>
        <source>Clock, phases</source>
        <translation>Такт, фазы</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Дисплей</translation>
    </message>
    <message>
        <source>DDRAM</source>
        <translation>DDRAM</translation>
    </message>
    <message>
        <source>CGRAM</source>
        <translation>CGRAM</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Регистры</translation>
    </message>
    <message>
        <source>Emulated panel</source>
        <translation>Эмулируемый дисплей</translation>
    </message>
    <message>
        <source>Glyph %1</source>
        <translation>Глиф %1</translation>
    </message>
    <message>
        <source>Panel (display off)</source>
        <translation>Дисплей (погашен)</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Адрес %1</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 в секунду</translation>
    </message>
    <message>
        <source>Full redraw: %1</source>
        <translation>Полная перерисовка: %1</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Не более %1</translation>
    </message>
    <message>
        <source>The frame should show for %1</source>
        <translation>Кадр должен длиться %1</translation>
    </message>
    <message>
        <source>Link latency</source>
        <translation>Задержка связи</translation>
    </message>
    <message>
        <source>Calculated from the datasheets&apos; waits and a clock of 1 MHz, or 100 kHz on I2C.</source>
        <translation>Расчёт по задержкам из документации при частоте 1 МГц (100 кГц для I2C).</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Экраны</translation>
    </message>
    <message>
        <source>Timing the updates…</source>
        <translation>Расчёт времени обновлений…</translation>
    </message>
    <message>
        <source>on %1, %2</source>
        <translation>на %1, %2</translation>
    </message>
    <message>
        <source>Nothing here is animated.</source>
        <translation>Здесь нет анимации.</translation>
    </message>
    <message>
        <source>If every frame took as long as the slowest</source>
        <translation>Если бы каждый кадр выводился так же долго, как самый медленный</translation>
    </message>
    <message>
        <source>If every cell and glyph were written each time</source>
        <translation>Если бы каждый раз записывались все ячейки и глифы</translation>
    </message>
    <message>
        <source>From a change of the picture to the bridge&apos;s reply</source>
        <translation>От изменения изображения до ответа моста</translation>
    </message>
    <message>
        <source>Connect a real panel in the Live Panel dock. Each update that it gets is then timed here.</source>
        <translation>Подключите настоящий дисплей на панели «Трансляция». Здесь появится время каждого его обновления.</translation>
    </message>
    <message>
        <source>of the latest updates; at worst %1</source>
        <translation>последних обновлений; худшая — %1</translation>
    </message>
    <message>
        <source>Update %1: %2</source>
        <translation>Обновление %1: %2</translation>
    </message>
    <message>
        <source>All screens</source>
        <translation>Все экраны</translation>
    </message>
    <message>
        <source>Slowest first</source>
        <translation>Сначала долгие</translation>
    </message>
    <message>
        <source>Slowest screen change</source>
        <translation>Худшая смена экрана</translation>
    </message>
    <message>
        <source>Slowest animation frame</source>
        <translation>Худший кадр анимации</translation>
    </message>
    <message>
        <source>Frame rate within reach</source>
        <translation>Достижимая частота кадров</translation>
    </message>
    <message>
        <source>Frame rate with full redraws</source>
        <translation>При полной перерисовке</translation>
    </message>
    <message>
        <source>Median link latency</source>
        <translation>Медиана задержки</translation>
    </message>
    <message>
        <source>Updates</source>
        <translation>Обновления</translation>
    </message>
    <message>
        <source>Buses</source>
        <translation>Шины</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 мкс</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 мс</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Time, ms</source>
        <translation>Время, мс</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>Байт</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Инструкция</translation>
    </message>
    <message>
        <source>Zoom out (-)</source>
        <translation>Уменьшить (-)</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation>Увеличить (+)</translation>
    </message>
    <message>
        <source>Show all (0)</source>
        <translation>Показать всё (0)</translation>
    </message>
    <message>
        <source>Save as Image…</source>
        <translation>Сохранить изображение…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Save as Image</source>
        <translation>Сохранить изображение</translation>
    </message>
    <message>
        <source>PNG files (*.png)</source>
        <translation>Файлы PNG (*.png)</translation>
    </message>
    <message>
        <source>The image was not saved.</source>
        <translation>Изображение не сохранено.</translation>
    </message>
    <message>
        <source>Full redraw</source>
        <translation>Перерисовка целиком</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Обновление</translation>
    </message>
    <message>
        <source>Slower than its frame</source>
        <translation>Дольше своего кадра</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Строки</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Диаграмма</translation>
    </message>
    <message>
        <source>Zoom to the instruction</source>
        <translation>Приблизить инструкцию</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Декодер</translation>
    </message>
    <message>
        <source>%1 is high</source>
        <translation>%1: высокий уровень</translation>
    </message>
    <message>
        <source>%1 is low</source>
        <translation>%1: низкий уровень</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 в течение %2</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>Как в проекте</translation>
    </message>
    <message>
        <source>Dimmed when idle</source>
        <translation>Тусклее в простое</translation>
    </message>
    <message>
        <source>Blank when idle</source>
        <translation>Гашение в простое</translation>
    </message>
    <message>
        <source>Shifted</source>
        <translation>Со сдвигом</translation>
    </message>
    <message>
        <source>The other rows show what each remedy would gain. Pick one to see its heat map.</source>
        <translation>В других строках показано, что даст каждая мера. Выберите одну, чтобы увидеть её тепловую карту.</translation>
    </message>
    <message>
        <source>A quarter of the contrast while idle. Export C offers this.</source>
        <translation>Четверть контраста в простое. Доступно в окне «Экспорт в C».</translation>
    </message>
    <message>
        <source>The display is off while idle. Export C offers this.</source>
        <translation>В простое дисплей погашен. Доступно в окне «Экспорт в C».</translation>
    </message>
    <message>
        <source>Your firmware would move the picture sideways. Screens without the free columns for that: %1.</source>
        <translation>Ваша прошивка должна сдвигать изображение вбок. Экраны, где для этого нет свободных столбцов: %1.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>никогда</translation>
    </message>
    <message>
        <source>Row %1, column %2, dot %3 across and %4 down</source>
        <translation>Строка %1, столбец %2, точка %3 слева и %4 сверху</translation>
    </message>
    <message>
        <source>Lit %1 of the time</source>
        <translation>Горит %1 времени</translation>
    </message>
    <message>
        <source>Half as bright after about %1</source>
        <translation>Яркость упадёт вдвое примерно через %1</translation>
    </message>
    <message>
        <source>At the end of year %1: %2</source>
        <translation>К концу года %1: %2</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Яркость</translation>
    </message>
    <message>
        <source>Remedies</source>
        <translation>Меры</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Совет</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Idle, % of the time</source>
        <translation>Простой, % времени</translation>
    </message>
    <message>
        <source>Shift, cells</source>
        <translation>Сдвиг, ячеек</translation>
    </message>
    <message>
        <source>Age, years</source>
        <translation>Срок, лет</translation>
    </message>
    <message>
        <source>Adding up the dots…</source>
        <translation>Подсчёт точек…</translation>
    </message>
    <message>
        <source>Unevenness is how much darker the most-used dot is than the least-used one. From %1 on it counts as a ghost image.</source>
        <translation>Неравномерность — это насколько самая нагруженная точка темнее наименее нагруженной. Начиная с %1 это считается остаточным следом.</translation>
    </message>
    <message>
        <source>Peak duty</source>
        <translation>Пик нагрузки</translation>
    </message>
    <message>
        <source>Half bright in</source>
        <translation>½ яркости через</translation>
    </message>
    <message>
        <source>Ghost in</source>
        <translation>След через</translation>
    </message>
    <message>
        <source>Uneven by</source>
        <translation>Неравном.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Выигрыш</translation>
    </message>
    <message>
        <source>The share of the time for which the most-used dot is lit</source>
        <translation>Доля времени, когда горит самая нагруженная точка</translation>
    </message>
    <message>
        <source>When the most-used dot reaches half its brightness</source>
        <translation>Когда яркость самой нагруженной точки упадёт вдвое</translation>
    </message>
    <message>
        <source>When it is %1 darker than the least-used dot</source>
        <translation>Когда она станет на %1 темнее наименее нагруженной</translation>
    </message>
    <message>
        <source>How much darker it is than the least-used dot, at the age set above</source>
        <translation>Насколько она темнее наименее нагруженной точки к заданному выше сроку</translation>
    </message>
    <message>
        <source>How many times less the most-used dot wears</source>
        <translation>Во сколько раз меньше износ самой нагруженной точки</translation>
    </message>
    <message>
        <source>× %L1</source>
        <translation>× %L1</translation>
    </message>
    <message>
        <source>No dot is ever lit.</source>
        <translation>Ни одна точка не загорается.</translation>
    </message>
    <message>
        <source>Without a rated life there is no estimate.</source>
        <translation>Без паспортного ресурса оценка невозможна.</translation>
    </message>
    <message>
        <source>of the most-used dot, by years of running (estimate)</source>
        <translation>самой нагруженной точки по годам работы (оценка)</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Через %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The share of the time for which each dot is lit. %1, on %2</source>
        <translation>Доля времени, когда горит каждая точка. %1, на %2</translation>
    </message>
    <message>
        <source>All, each for its dwell time</source>
        <translation>Все, по времени показа</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Нагрузка</translation>
    </message>
    <message>
        <source>Type at the caret. The arrows move it; with Shift they select, with Ctrl they move the selection, and with both they resize it.</source>
        <translation>Вводите текст у курсора. Стрелки перемещают его; с Shift — выделяют, с Ctrl — двигают выделенное, с обеими — меняют его размер.</translation>
    </message>
    <message>
        <source>%1 at row %2, column %3</source>
        <translation>%1: строка %2, столбец %3</translation>
    </message>
    <message>
        <source>The row is full. Press Enter for the next one.</source>
        <translation>Строка заполнена. Нажмите Enter для перехода к следующей.</translation>
    </message>
    <message>
        <source>This element cannot be typed on. Press F2 to edit it in the inspector.</source>
        <translation>В этот элемент нельзя вводить текст. Нажмите F2, чтобы изменить его в инспекторе.</translation>
    </message>
    <message>
        <source>Press F5 to stop playing and edit again.</source>
        <translation>Нажмите F5, чтобы остановить симуляцию и вернуться к правке.</translation>
    </message>
    <message>
        <source>Drag it onto the panel, or click to add it.</source>
        <translation>Перетащите на дисплей или щёлкните, чтобы добавить.</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>У&amp;меньшить</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Увеличить</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>По размеру &amp;окна</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>&amp;Натуральная величина</translation>
    </message>
    <message>
        <source>Mark Cells That Use a &amp;Slot</source>
        <translation>Отмечать ячейки со &amp;слотами</translation>
    </message>
    <message>
        <source>Mark Cells with &amp;Problems</source>
        <translation>Отмечать ячейки с про&amp;блемами</translation>
    </message>
    <message>
        <source>Glyph slots in use</source>
        <translation>Занятые слоты глифов</translation>
    </message>
    <message>
        <source>A panel shows at most eight custom glyphs at once. This is the most that the screen can need, at any value and time.</source>
        <translation>Дисплей показывает не более восьми своих глифов сразу. Здесь — максимум, нужный экрану при любых значениях и в любой момент.</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Слот %1</translation>
    </message>
    <message>
        <source>Slots %1/%2</source>
        <translation>Слоты %1/%2</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Цифры</translation>
    </message>
    <message>
        <source>free</source>
        <translation>пусто</translation>
    </message>
    <message>
        <source>Slot %1 holds %2, for the element at row %3, column %4.</source>
        <translation>В слоте %1 — %2 для элемента в строке %3, столбце %4.</translation>
    </message>
    <message>
        <source>Kept for another value or frame: %1.</source>
        <translation>Резерв для другого значения или кадра: %1.</translation>
    </message>
    <message>
        <source>This slot is free.</source>
        <translation>Этот слот свободен.</translation>
    </message>
    <message>
        <source>Add Screen</source>
        <translation>Добавление экрана</translation>
    </message>
    <message>
        <source>Delete Screen</source>
        <translation>Удаление экрана</translation>
    </message>
    <message>
        <source>Move Screen</source>
        <translation>Перемещение экрана</translation>
    </message>
    <message>
        <source>this name is taken</source>
        <translation>это имя занято</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Переименовать</translation>
    </message>
    <message>
        <source>“%1” is still used on %2. Undo brings it back.</source>
        <translation>«%1» ещё используется здесь: %2. Удаление можно отменить.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Образец</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Выкл</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Вкл</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Add Element</source>
        <translation>Добавление элемента</translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation>Добавление глифа</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Перемещение</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Выравнивание</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Изменение размера</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставка</translation>
    </message>
    <message>
        <source>Characters that found no room and were left out: %1, the first in line %2</source>
        <translation>Не поместилось и пропущено символов: %1, первый — в строке %2</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Ввод текста</translation>
    </message>
    <message>
        <source>Dotcell designs (*.dotcell)</source>
        <translation>Проекты Dotcell (*.dotcell)</translation>
    </message>
    <message>
        <source>Autosave does not work, so save often. Its copy %1</source>
        <translation>Автосохранение не работает, сохраняйте проект чаще. Копия: %1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>“%1” has unsaved changes.</source>
        <translation>В «%1» есть несохранённые изменения.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Не сохранять</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>New Design</source>
        <translation>Новый проект</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Без имени</translation>
    </message>
    <message>
        <source>Opening the design…</source>
        <translation>Открытие проекта…</translation>
    </message>
    <message>
        <source>Mend the Hardware Settings</source>
        <translation>Исправьте настройки оборудования</translation>
    </message>
    <message>
        <source>The design cannot be opened.</source>
        <translation>Не удаётся открыть проект.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыть</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Source code (*.ino *.c *.cpp *.h *.py *.js *.asm *.s *.bas *.yaml)</source>
        <translation>Исходный код (*.ino *.c *.cpp *.h *.py *.js *.asm *.s *.bas *.yaml)</translation>
    </message>
    <message>
        <source>Images (*.png *.bmp *.gif)</source>
        <translation>Изображения (*.png *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Mock-ups and stream listings (*.txt)</source>
        <translation>Макеты и листинги потока (*.txt)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импорт</translation>
    </message>
    <message>
        <source>The clipboard holds nothing to import.</source>
        <translation>В буфере обмена нет данных для импорта.</translation>
    </message>
    <message>
        <source>Copy source code with glyphs, an image or a text mock-up first.</source>
        <translation>Сначала скопируйте исходный код с глифами, изображение или текстовый макет.</translation>
    </message>
    <message>
        <source>This is the recovered design, not %1.</source>
        <translation>Это восстановленный проект, а не %1.</translation>
    </message>
    <message>
        <source>Open That</source>
        <translation>Открыть тот файл</translation>
    </message>
    <message>
        <source>an untitled design</source>
        <translation>проект без имени</translation>
    </message>
    <message>
        <source>Dotcell ended with unsaved changes to %1. It kept a copy from %2.</source>
        <translation>Работа Dotcell завершилась без сохранения изменений: %1. Осталась копия от %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Восстановить</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Спросить позже</translation>
    </message>
    <message>
        <source>The copy cannot be opened.</source>
        <translation>Не удаётся открыть копию.</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Восстановлено</translation>
    </message>
    <message>
        <source>Another program has changed “%1” since it was opened.</source>
        <translation>После открытия файл «%1» был изменён другой программой.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Перезаписать</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>Saving the design…</source>
        <translation>Сохранение проекта…</translation>
    </message>
    <message>
        <source>The design was not saved. Your edits are still open, and any old file is unchanged.</source>
        <translation>Проект не сохранён. Ваши правки остались в редакторе, а прежний файл, если он был, не изменён.</translation>
    </message>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>Сохранить в &amp;другом месте…</translation>
    </message>
    <message>
        <source>The file is no longer on disk.</source>
        <translation>Файла больше нет на диске.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Сохранить заново</translation>
    </message>
    <message>
        <source>The file has changed on disk, and you have unsaved changes here.</source>
        <translation>Файл на диске изменился, а здесь есть несохранённые изменения.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Перечитать</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Оставить мои</translation>
    </message>
    <message>
        <source>The file has changed on disk, and was not reloaded: %1</source>
        <translation>Файл на диске изменился, но не перечитан: %1</translation>
    </message>
    <message>
        <source>The file changed on disk and was reloaded. Undo brings back what was here.</source>
        <translation>Файл на диске изменился и был перечитан. Команда «Отменить» вернёт прежнее.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Просмотр</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Сводка</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Выбрать…</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>Папка для экспорта</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Экспорт не удался.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> с</translation>
    </message>
    <message>
        <source>Arrays, for my own driver</source>
        <translation>Массивы для своего драйвера</translation>
    </message>
    <message>
        <source>C, with player and driver</source>
        <translation>C, с плеером и драйвером</translation>
    </message>
    <message>
        <source>Arduino sketch</source>
        <translation>Скетч Arduino</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Префикс</translation>
    </message>
    <message>
        <source>Dim when idle</source>
        <translation>Тусклее в простое</translation>
    </message>
    <message>
        <source>Glyphs in binary</source>
        <translation>Глифы в двоичном виде</translation>
    </message>
    <message>
        <source>In PROGMEM</source>
        <translation>В PROGMEM</translation>
    </message>
    <message>
        <source>Generating the files…</source>
        <translation>Создание файлов…</translation>
    </message>
    <message>
        <source>%1 (yours, never replaced)</source>
        <translation>%1 (ваш, не заменяется)</translation>
    </message>
    <message>
        <source>Checking the design…</source>
        <translation>Проверка проекта…</translation>
    </message>
    <message>
        <source>The design has errors, so the panel would not show what it should. Mend them, then export again.</source>
        <translation>В проекте есть ошибки, и дисплей показал бы не то, что нужно. Исправьте их и повторите экспорт.</translation>
    </message>
    <message>
        <source>Show the &amp;Problems</source>
        <translation>Показать &amp;проблемы</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Экспортировано в %1</translation>
    </message>
    <message>
        <source>Save as %1</source>
        <translation>Сохранить как %1</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Файлы %1 (*.%2)</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Отрисовка…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Сохранено: %1</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>Изображение не сохранено.</translation>
    </message>
    <message>
        <source>The screen is on the clipboard as a picture.</source>
        <translation>Изображение экрана скопировано в буфер обмена.</translation>
    </message>
    <message>
        <source>Font table to browse</source>
        <translation>Таблица символов для просмотра</translation>
    </message>
    <message>
        <source>Search by character, name or code</source>
        <translation>Поиск по символу, имени или коду</translation>
    </message>
    <message>
        <source>Chosen code</source>
        <translation>Выбранный код</translation>
    </message>
    <message>
        <source>This table has no such character. Type it all the same, and it becomes a custom glyph where one is known.</source>
        <translation>В этой таблице такого символа нет. Всё равно введите его: если рисунок известен, он станет глифом.</translation>
    </message>
    <message>
        <source>Start from a ROM Character</source>
        <translation>Взять за основу символ ПЗУ</translation>
    </message>
    <message>
        <source>Font chart</source>
        <translation>Карта символов</translation>
    </message>
    <message>
        <source>Code 0x%1 (%2)</source>
        <translation>Код 0x%1 (%2)</translation>
    </message>
    <message>
        <source>A slot for a custom glyph</source>
        <translation>Слот для своего глифа</translation>
    </message>
    <message>
        <source>No character in Unicode</source>
        <translation>Такого символа нет в Юникоде</translation>
    </message>
    <message>
        <source>The sources leave this code in doubt.</source>
        <translation>В источниках нет ясности об этом коде.</translation>
    </message>
    <message>
        <source>Lacks %1. Slots needed: %2.</source>
        <translation>Не хватает: %1. Нужно слотов: %2.</translation>
    </message>
    <message>
        <source>No glyph for %1.</source>
        <translation>Нет глифа для %1.</translation>
    </message>
    <message>
        <source>All in the ROM.</source>
        <translation>Всё есть в ПЗУ.</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Фраза</translation>
    </message>
    <message>
        <source>Type a sentence</source>
        <translation>Введите фразу</translation>
    </message>
    <message>
        <source>The sentence in every table</source>
        <translation>Фраза во всех таблицах</translation>
    </message>
    <message>
        <source>Amber letters take one of the eight slots. Red ones stand in for a character that has no glyph.</source>
        <translation>Жёлтые буквы занимают по одному из восьми слотов. Красные заменяют символы, для которых нет глифа.</translation>
    </message>
    <message>
        <source>Left table</source>
        <translation>Левая таблица</translation>
    </message>
    <message>
        <source>Right table</source>
        <translation>Правая таблица</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Различия</translation>
    </message>
    <message>
        <source>Codes that differ: %1. Those with the same dots are dimmed.</source>
        <translation>Различается кодов: %1. Коды с одинаковыми точками затенены.</translation>
    </message>
    <message>
        <source>Compare Font Tables</source>
        <translation>Сравнение таблиц символов</translation>
    </message>
    <message>
        <source>A Sentence in Every Table</source>
        <translation>Фраза во всех таблицах</translation>
    </message>
    <message>
        <source>Two Tables</source>
        <translation>Две таблицы</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>Глифы</translation>
    </message>
    <message>
        <source>New Glyph</source>
        <translation>Новый глиф</translation>
    </message>
    <message>
        <source>No glyphs yet. Press New Glyph to draw one, or take one from the Library.</source>
        <translation>Глифов пока нет. Нажмите «Новый глиф», чтобы нарисовать, или возьмите готовый из библиотеки.</translation>
    </message>
    <message>
        <source>Duplicate Glyph</source>
        <translation>Дублировать глиф</translation>
    </message>
    <message>
        <source>Put on Screen</source>
        <translation>На экран</translation>
    </message>
    <message>
        <source>Puts the glyph at the caret. You can also drag it from the list onto the panel.</source>
        <translation>Ставит глиф в позицию курсора. Его также можно перетащить из списка на дисплей.</translation>
    </message>
    <message>
        <source>Delete Glyph</source>
        <translation>Удалить глиф</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Рисование</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>Сдвинуть влево</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>Сдвинуть вправо</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>Сдвинуть вверх</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>Сдвинуть вниз</translation>
    </message>
    <message>
        <source>Flip Left and Right</source>
        <translation>Отразить слева направо</translation>
    </message>
    <message>
        <source>Flip Top and Bottom</source>
        <translation>Отразить сверху вниз</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Инверсия</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Очистить</translation>
    </message>
    <message>
        <source>Start from a ROM Character…</source>
        <translation>Взять за основу символ ПЗУ…</translation>
    </message>
    <message>
        <source>Cells across</source>
        <translation>Ячеек в ширину</translation>
    </message>
    <message>
        <source>Cells down</source>
        <translation>Ячеек в высоту</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Кадры</translation>
    </message>
    <message>
        <source>Add Frame</source>
        <translation>Новый кадр</translation>
    </message>
    <message>
        <source>Copies this frame. A glyph with several frames is animated.</source>
        <translation>Копирует этот кадр. Глиф с несколькими кадрами анимируется.</translation>
    </message>
    <message>
        <source>Delete Frame</source>
        <translation>Удалить кадр</translation>
    </message>
    <message>
        <source>Onion Skin</source>
        <translation>Калька</translation>
    </message>
    <message>
        <source>Time of each frame</source>
        <translation>Длительность кадра</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> мс</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Вырезание</translation>
    </message>
    <message>
        <source>Start from Character</source>
        <translation>Глиф из символа</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Кадр %1</translation>
    </message>
    <message>
        <source>Glyph dots</source>
        <translation>Точки глифа</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Библиотека</translation>
    </message>
    <message>
        <source>Search icons</source>
        <translation>Поиск значков</translation>
    </message>
    <message>
        <source>Drag one onto the panel. It joins your glyphs, to change as you like.</source>
        <translation>Перетащите на дисплей — значок станет вашим глифом.</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Западноевропейская</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Центральноевропейская</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Кириллица</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Греческая</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Турецкая</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Балтийская</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Японская</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Китайская</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Корейская</translation>
    </message>
    <message>
        <source>DOS</source>
        <translation>DOS</translation>
    </message>
    <message>
        <source>Mac</source>
        <translation>Mac</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Юникод</translation>
    </message>
    <message>
        <source>UTF-8 or UTF-16</source>
        <translation>UTF-8 или UTF-16</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Авто</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Каналы</translation>
    </message>
    <message>
        <source>Hold time</source>
        <translation>Выдержка</translation>
    </message>
    <message>
        <source>Began after start-up</source>
        <translation>После инициализации</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Import from the Clipboard</source>
        <translation>Импорт из буфера обмена</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Импорт %1</translation>
    </message>
    <message>
        <source>An image</source>
        <translation>Изображение</translation>
    </message>
    <message>
        <source>A capture or listing</source>
        <translation>Запись или листинг</translation>
    </message>
    <message>
        <source>The open design</source>
        <translation>Открытый проект</translation>
    </message>
    <message>
        <source>A new design</source>
        <translation>Новый проект</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примечания</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Импорт</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>Such as RS=D0, E=D1</source>
        <translation>Например, RS=D0, E=D1</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Читать как</translation>
    </message>
    <message>
        <source>Put into</source>
        <translation>Куда</translation>
    </message>
    <message>
        <source>A new design can have another module and bus.</source>
        <translation>У нового проекта могут быть другие модуль и шина.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Порог</translation>
    </message>
    <message>
        <source>The brightness, up to 255, that parts dark pixels from light.</source>
        <translation>Яркость (до 255), отделяющая тёмные пиксели от светлых.</translation>
    </message>
    <message>
        <source>Pixels per dot</source>
        <translation>Пикселей на точку</translation>
    </message>
    <message>
        <source>A glyph for each cell</source>
        <translation>По глифу на ячейку</translation>
    </message>
    <message>
        <source>How long a picture must stand to be a screen.</source>
        <translation>Сколько должно продержаться изображение, чтобы стать экраном.</translation>
    </message>
    <message>
        <source>For channels that are not named after the module&apos;s pins.</source>
        <translation>Для каналов, названных не по выводам модуля.</translation>
    </message>
    <message>
        <source>Module for the New Design</source>
        <translation>Модуль для нового проекта</translation>
    </message>
    <message>
        <source>%1, %2…</source>
        <translation>%1, %2…</translation>
    </message>
    <message>
        <source>And %1 more</source>
        <translation>И ещё %1</translation>
    </message>
    <message>
        <source>There is nothing new to import.</source>
        <translation>Ничего нового для импорта нет.</translation>
    </message>
    <message>
        <source>At %1 ms</source>
        <translation>На %1 мс</translation>
    </message>
    <message>
        <source>Imported %1. Under Glyphs, Put on Screen places the chosen one.</source>
        <translation>Импортировано %1. Кнопка «На экран» на панели «Глифы» разместит выбранный.</translation>
    </message>
    <message>
        <source>Imported %1.</source>
        <translation>Импортировано %1.</translation>
    </message>
    <message>
        <source>The file cannot be imported.</source>
        <translation>Не удаётся импортировать файл.</translation>
    </message>
    <message>
        <source>Inspected</source>
        <translation>Объект в инспекторе</translation>
    </message>
    <message>
        <source>Show the screen&apos;s own properties (Esc)</source>
        <translation>Показать свойства самого экрана (Esc)</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(нет)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Убрать</translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation>Изменение свойства</translation>
    </message>
    <message>
        <source>Only a US2066 module has this.</source>
        <translation>Есть только у модулей на US2066.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>авто</translation>
    </message>
    <message>
        <source>Untranslated</source>
        <translation>Без перевода</translation>
    </message>
    <message>
        <source>The same text in every language.</source>
        <translation>Один текст для всех языков.</translation>
    </message>
    <message>
        <source>Add Option</source>
        <translation>Новый вариант</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Переменные</translation>
    </message>
    <message>
        <source>New Variable</source>
        <translation>Новая переменная</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>Добавление переменной</translation>
    </message>
    <message>
        <source>Delete Variable</source>
        <translation>Удалить переменную</translation>
    </message>
    <message>
        <source>The language was not added.</source>
        <translation>Язык не добавлен.</translation>
    </message>
    <message>
        <source>Add Language</source>
        <translation>Добавить язык</translation>
    </message>
    <message>
        <source>The name was not changed.</source>
        <translation>Имя не изменено.</translation>
    </message>
    <message>
        <source>Remove Language</source>
        <translation>Удаление языка</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>The language that is shown and edited</source>
        <translation>Язык для показа и правки</translation>
    </message>
    <message>
        <source>Re&amp;move Language</source>
        <translation>&amp;Удалить язык</translation>
    </message>
    <message>
        <source>&amp;Add Language…</source>
        <translation>Добавить &amp;язык…</translation>
    </message>
    <message>
        <source>&amp;Rename Language…</source>
        <translation>&amp;Переименовать язык…</translation>
    </message>
    <message>
        <source>E&amp;xport Translations…</source>
        <translation>&amp;Экспорт переводов…</translation>
    </message>
    <message>
        <source>&amp;Import Translations…</source>
        <translation>&amp;Импорт переводов…</translation>
    </message>
    <message>
        <source>Export Translations</source>
        <translation>Экспорт переводов</translation>
    </message>
    <message>
        <source>Collecting the texts…</source>
        <translation>Сбор текстов…</translation>
    </message>
    <message>
        <source>The translations were not saved.</source>
        <translation>Переводы не сохранены.</translation>
    </message>
    <message>
        <source>Import Translations</source>
        <translation>Импорт переводов</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, строка %2: %3</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Перевод</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Переводы</translation>
    </message>
    <message>
        <source>Designs screens for character displays.</source>
        <translation>Проектирование экранов для символьных дисплеев.</translation>
    </message>
    <message>
        <source>Opens one of %1</source>
        <translation>Открывает один из примеров: %1</translation>
    </message>
    <message>
        <source>The design to open, instead of the welcome page.</source>
        <translation>Проект, который нужно открыть вместо начальной страницы.</translation>
    </message>
    <message>
        <source>Flash the Bridge</source>
        <translation>Прошить мост</translation>
    </message>
    <message>
        <source>Flashing</source>
        <translation>Прошивка</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Порт</translation>
    </message>
    <message>
        <source>Pick the board&apos;s serial port, or type its path. No other port is ever written to.</source>
        <translation>Выберите последовательный порт платы или введите путь к нему. В другие порты ничего не отправляется.</translation>
    </message>
    <message>
        <source>Needed once. It replaces the program that is on the board.</source>
        <translation>Нужно один раз. Программа на плате будет заменена.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Плата</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход работы</translation>
    </message>
    <message>
        <source>Plug the board in</source>
        <translation>Подключите плату</translation>
    </message>
    <message>
        <source>Pick the board&apos;s port</source>
        <translation>Выберите порт платы</translation>
    </message>
    <message>
        <source>This replaces the program on the %1 at %2.</source>
        <translation>Программа на плате «%1» (%2) будет заменена.</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Прошить</translation>
    </message>
    <message>
        <source>The bridge is on the board, and answers.</source>
        <translation>Мост прошит и отвечает.</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Опасности</translation>
    </message>
    <message>
        <source>Jumpers and cautions</source>
        <translation>Перемычки и предостережения</translation>
    </message>
    <message>
        <source>Connect a Panel</source>
        <translation>Подключение дисплея</translation>
    </message>
    <message>
        <source>The board is being flashed, and would be left half written.</source>
        <translation>Плата прошивается и останется записанной не до конца.</translation>
    </message>
    <message>
        <source>Stop Flashing</source>
        <translation>Прервать прошивку</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Продолжить</translation>
    </message>
    <message>
        <source>1  Board</source>
        <translation>1  Плата</translation>
    </message>
    <message>
        <source>2  Wiring</source>
        <translation>2  Схема</translation>
    </message>
    <message>
        <source>Module, Bus and Pins…</source>
        <translation>Модуль, шина, выводы…</translation>
    </message>
    <message>
        <source>3  Connect</source>
        <translation>3  Связь</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Подключить</translation>
    </message>
    <message>
        <source>No pin is driven until you connect.</source>
        <translation>До подключения сигналы на выводы не подаются.</translation>
    </message>
    <message>
        <source>4  Test</source>
        <translation>4  Тест</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>%1 on %2, at %3 V. Unplug the board, and wire it as drawn.</source>
        <translation>%1, шина %2, %3 В. Отключите плату и соедините всё по схеме.</translation>
    </message>
    <message>
        <source>Backpack</source>
        <translation>Адаптер</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Отключить</translation>
    </message>
    <message>
        <source>I have wired it as the warning says</source>
        <translation>Всё соединено согласно предупреждению</translation>
    </message>
    <message>
        <source>The hardware settings have changed. Check the wiring, then connect again.</source>
        <translation>Настройки оборудования изменились. Проверьте соединения и подключитесь снова.</translation>
    </message>
    <message>
        <source>Link state</source>
        <translation>Состояние связи</translation>
    </message>
    <message>
        <source>Link figures</source>
        <translation>Показатели связи</translation>
    </message>
    <message>
        <source>Link message</source>
        <translation>Сообщение о связи</translation>
    </message>
    <message>
        <source>The time from the last change to the bridge&apos;s reply, and the frames that had to be sent again.</source>
        <translation>Время от последнего изменения до ответа моста и число пакетов, отправленных повторно.</translation>
    </message>
    <message>
        <source>Live on %1</source>
        <translation>На связи: %1</translation>
    </message>
    <message>
        <source>Reconnecting to %1…</source>
        <translation>Переподключение к %1…</translation>
    </message>
    <message>
        <source>Not connected to %1</source>
        <translation>Нет связи с %1</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Подключение к %1…</translation>
    </message>
    <message>
        <source>Latency: %1   Retries: %2</source>
        <translation>Задержка: %1   Повторов: %2</translation>
    </message>
    <message>
        <source>All Dots</source>
        <translation>Все точки</translation>
    </message>
    <message>
        <source>Font ROM</source>
        <translation>ПЗУ шрифта</translation>
    </message>
    <message>
        <source>Self-Test</source>
        <translation>Самотест</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>Проверка…</translation>
    </message>
    <message>
        <source>Tests each data line, and reads back what the panel was sent.</source>
        <translation>Проверяет каждую линию данных и считывает то, что было отправлено дисплею.</translation>
    </message>
    <message>
        <source>Change Hardware</source>
        <translation>Изменение оборудования</translation>
    </message>
    <message>
        <source>The design now uses %1.</source>
        <translation>Теперь в проекте используется %1.</translation>
    </message>
    <message>
        <source>Test report</source>
        <translation>Отчёт о проверке</translation>
    </message>
    <message>
        <source>Connect a Pa&amp;nel…</source>
        <translation>Подключить &amp;дисплей…</translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation>Подключить…</translation>
    </message>
    <message>
        <source>Wire, flash, connect and test a real panel</source>
        <translation>Соединить, прошить, подключить и проверить настоящий дисплей</translation>
    </message>
    <message>
        <source>Restart the panel and repaint it</source>
        <translation>Перезапустить и перерисовать дисплей</translation>
    </message>
    <message>
        <source>Virtual panel</source>
        <translation>Виртуальный дисплей</translation>
    </message>
    <message>
        <source>Assistant…</source>
        <translation>Мастер…</translation>
    </message>
    <message>
        <source>Level shifter
5 V ⇄ 3.3 V</source>
        <translation>Преобр. уровней
5 В ⇄ 3,3 В</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 к %2</translation>
    </message>
    <message>
        <source>Back to the Samples</source>
        <translation>Вернуть образцы</translation>
    </message>
    <message>
        <source>The Up key, in play mode</source>
        <translation>Клавиша «Вверх» при симуляции</translation>
    </message>
    <message>
        <source>The Down key, in play mode</source>
        <translation>Клавиша «Вниз» при симуляции</translation>
    </message>
    <message>
        <source>The Enter key, in play mode</source>
        <translation>Клавиша Enter при симуляции</translation>
    </message>
    <message>
        <source>The Esc key, in play mode</source>
        <translation>Клавиша Esc при симуляции</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>строка %1, столбец %2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
    <message>
        <source>No problems: every screen fits, in every language and at every value.</source>
        <translation>Проблем нет: все экраны помещаются на всех языках и при любых значениях.</translation>
    </message>
    <message>
        <source>More follow once these are mended.</source>
        <translation>Остальные появятся после исправления этих.</translation>
    </message>
    <message>
        <source>New Screen</source>
        <translation>Новый экран</translation>
    </message>
    <message>
        <source>A design keeps at least one screen.</source>
        <translation>В проекте должен остаться хотя бы один экран.</translation>
    </message>
    <message>
        <source>D&amp;uplicate Screen</source>
        <translation>&amp;Дублировать экран</translation>
    </message>
    <message>
        <source>&amp;New Screen</source>
        <translation>&amp;Новый экран</translation>
    </message>
    <message>
        <source>&amp;Rename Screen</source>
        <translation>&amp;Переименовать экран</translation>
    </message>
    <message>
        <source>&amp;Delete Screen</source>
        <translation>&amp;Удалить экран</translation>
    </message>
    <message>
        <source>Move Screen U&amp;p</source>
        <translation>Переместить &amp;выше</translation>
    </message>
    <message>
        <source>Move Screen D&amp;own</source>
        <translation>Переместить ни&amp;же</translation>
    </message>
    <message>
        <source>Pre&amp;vious Screen</source>
        <translation>П&amp;редыдущий экран</translation>
    </message>
    <message>
        <source>Ne&amp;xt Screen</source>
        <translation>&amp;Следующий экран</translation>
    </message>
    <message>
        <source>%1 × %2, %3</source>
        <translation>%1 × %2, %3</translation>
    </message>
    <message>
        <source>%1, on %2 at %3 V.
Bridge pins: %4</source>
        <translation>%1, шина %2, %3 В.
Выводы моста: %4</translation>
    </message>
    <message>
        <source>A full part number, such as NHD-0216KZW-AY5, also sets the colour.</source>
        <translation>Полный артикул, например NHD-0216KZW-AY5, задаёт и цвет.</translation>
    </message>
    <message>
        <source>3C, or 27 for a backpack</source>
        <translation>3C или 27 для адаптера</translation>
    </message>
    <message>
        <source>Changes, such as rs=A2,rw=none</source>
        <translation>Изменения, например rs=A2,rw=none</translation>
    </message>
    <message>
        <source>Module File…</source>
        <translation>Файл модуля…</translation>
    </message>
    <message>
        <source>The module&apos;s default</source>
        <translation>Стандарт модуля</translation>
    </message>
    <message>
        <source>Supply, V</source>
        <translation>Питание, В</translation>
    </message>
    <message>
        <source>I2C address</source>
        <translation>Адрес I2C</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Выводы</translation>
    </message>
    <message>
        <source>You can change all this later. The design loses nothing by it.</source>
        <translation>Всё это можно изменить позже без потерь для проекта.</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>Модули</translation>
    </message>
    <message>
        <source>Module File</source>
        <translation>Файл модуля</translation>
    </message>
    <message>
        <source>Module files (*.json)</source>
        <translation>Файлы модулей (*.json)</translation>
    </message>
    <message>
        <source>The module file cannot be used.</source>
        <translation>Этот файл модуля использовать нельзя.</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Оборудование</translation>
    </message>
    <message>
        <source>Thermostat in four languages</source>
        <translation>Термостат на четырёх языках</translation>
    </message>
    <message>
        <source>Audio player with marquee and meters</source>
        <translation>Плеер с бегущей строкой и шкалами</translation>
    </message>
    <message>
        <source>Settings menu</source>
        <translation>Меню настроек</translation>
    </message>
    <message>
        <source>Clock with big digits</source>
        <translation>Часы с крупными цифрами</translation>
    </message>
    <message>
        <source>Japanese instrument panel</source>
        <translation>Японская приборная панель</translation>
    </message>
    <message>
        <source>Dotcell</source>
        <translation>Dotcell</translation>
    </message>
    <message>
        <source>Design screens for character displays, and see them dot for dot.</source>
        <translation>Создавайте экраны для символьных дисплеев с точностью до точки.</translation>
    </message>
    <message>
        <source>Import from the Clipboard…</source>
        <translation>Импорт из буфера обмена…</translation>
    </message>
    <message>
        <source>New Design…</source>
        <translation>Новый проект…</translation>
    </message>
    <message>
        <source>Open a Design…</source>
        <translation>Открыть проект…</translation>
    </message>
    <message>
        <source>Import Code, an Image or a Mock-up…</source>
        <translation>Импорт кода, изображения, макета…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Недавние</translation>
    </message>
    <message>
        <source>Recent designs</source>
        <translation>Недавние проекты</translation>
    </message>
    <message>
        <source>The designs that you save appear here. You can also drop a file on this window.</source>
        <translation>Здесь появятся сохранённые проекты. Можно также перетащить файл в это окно.</translation>
    </message>
    <message>
        <source>Start from an example</source>
        <translation>Начните с примера</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Уведомление</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Число</translation>
    </message>
    <message>
        <source>Text Field</source>
        <translation>Поле текста</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Выбор</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Шкала</translation>
    </message>
    <message>
        <source>Big Number</source>
        <translation>Крупное число</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Рисунок</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>Бегущая строка</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Меню</translation>
    </message>
    <message>
        <source>Raw Code</source>
        <translation>Код символа</translation>
    </message>
    <message>
        <source>Fixed text, aligned or wrapped.</source>
        <translation>Постоянный текст с выравниванием или переносом.</translation>
    </message>
    <message>
        <source>A live number with decimals and a unit.</source>
        <translation>Изменяемое число с дробной частью и единицей измерения.</translation>
    </message>
    <message>
        <source>Text that the firmware supplies.</source>
        <translation>Текст, который задаёт прошивка.</translation>
    </message>
    <message>
        <source>A label or glyph for each value of a variable.</source>
        <translation>Надпись или глиф для каждого значения переменной.</translation>
    </message>
    <message>
        <source>A bar that grows dot by dot.</source>
        <translation>Шкала, растущая по точкам.</translation>
    </message>
    <message>
        <source>Digits that are two or four rows high.</source>
        <translation>Цифры высотой в две или четыре строки.</translation>
    </message>
    <message>
        <source>A glyph over several cells.</source>
        <translation>Глиф на несколько ячеек.</translation>
    </message>
    <message>
        <source>Text that scrolls.</source>
        <translation>Прокручиваемый текст.</translation>
    </message>
    <message>
        <source>A list with a selection mark.</source>
        <translation>Список с маркером выбора.</translation>
    </message>
    <message>
        <source>One code of the font table, as it is.</source>
        <translation>Один код таблицы символов, как есть.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Вниз</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>ОК</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>Тайм-аут</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Влево</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>По центру</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Вправо</translation>
    </message>
    <message>
        <source>Report it</source>
        <translation>Сообщить</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Обрезать</translation>
    </message>
    <message>
        <source>Wrap</source>
        <translation>Перенести</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Пробелы</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Нули</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Блок</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Черта снизу</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Оба</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Сверху</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Посередине</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Снизу</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Угасание</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Пульсация</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Флаг</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Вырезать</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Вст&amp;авить</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>Ду&amp;блировать</translation>
    </message>
    <message>
        <source>&amp;Delete Element</source>
        <translation>&amp;Удалить элемент</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>Выделить в&amp;сё</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>По &amp;левому краю</translation>
    </message>
    <message>
        <source>Align &amp;Centre</source>
        <translation>По &amp;центру</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>По &amp;правому краю</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>По &amp;верхнему краю</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>По &amp;нижнему краю</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Пус&amp;к</translation>
    </message>
    <message>
        <source>&amp;Compare Fonts…</source>
        <translation>&amp;Сравнить таблицы…</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Холст</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Live Panel</source>
        <translation>Трансляция</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Инспектор</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Символы</translation>
    </message>
    <message>
        <source>Try It</source>
        <translation>Проба</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>С&amp;топ</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Проблемы (%1)</translation>
    </message>
    <message>
        <source>Interface &amp;Language</source>
        <translation>&amp;Язык интерфейса</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>&amp;Как в системе</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translatorcomment>Model-translated, like this whole file. No native speaker has checked it.</translatorcomment>
        <translation>%1 (переведено моделью)</translation>
    </message>
    <message>
        <source>Interface Language</source>
        <translation>Язык интерфейса</translation>
    </message>
    <message>
        <source>The language changes when Dotcell next starts.</source>
        <translation>Язык сменится при следующем запуске Dotcell.</translation>
    </message>
    <message>
        <source>Arrows, Home, End, Enter</source>
        <translation>Стрелки, Home, End, Enter</translation>
    </message>
    <message>
        <source>Move the caret</source>
        <translation>Переместить курсор</translation>
    </message>
    <message>
        <source>Insert</source>
        <comment>the key</comment>
        <translation>Insert</translation>
    </message>
    <message>
        <source>Switch between overwriting and inserting</source>
        <translation>Переключить замену и вставку</translation>
    </message>
    <message>
        <source>Delete, Ctrl+Delete</source>
        <translation>Delete, Ctrl+Delete</translation>
    </message>
    <message>
        <source>Delete a character, or the whole element</source>
        <translation>Удалить символ или весь элемент</translation>
    </message>
    <message>
        <source>Shift+arrows, Shift+click</source>
        <translation>Shift+стрелки, Shift+щелчок</translation>
    </message>
    <message>
        <source>Select several elements</source>
        <translation>Выделить несколько элементов</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Ctrl+стрелки</translation>
    </message>
    <message>
        <source>Move the selection</source>
        <translation>Переместить выделенное</translation>
    </message>
    <message>
        <source>Ctrl+Shift+arrows</source>
        <translation>Ctrl+Shift+стрелки</translation>
    </message>
    <message>
        <source>Resize the element</source>
        <translation>Изменить размер элемента</translation>
    </message>
    <message>
        <source>F2, double click</source>
        <translation>F2, двойной щелчок</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Select nothing, and inspect the screen</source>
        <translation>Снять выделение и показать свойства экрана</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+колесо</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Масштаб</translation>
    </message>
    <message>
        <source>Alt+1 to Alt+0, F6</source>
        <translation>Alt+1 … Alt+0, F6</translation>
    </message>
    <message>
        <source>Go to a dock, or back to the canvas</source>
        <translation>Перейти к панели или вернуться на холст</translation>
    </message>
    <message>
        <source>Up, Down, Enter, Esc</source>
        <translation>Вверх, Вниз, Enter, Esc</translation>
    </message>
    <message>
        <source>In play mode: up, down, OK, back</source>
        <translation>При симуляции: вверх, вниз, ОК, назад</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Инструменты</translation>
    </message>
    <message>
        <source>&amp;Welcome Page</source>
        <translation>На&amp;чальная страница</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>&amp;Экран</translation>
    </message>
    <message>
        <source>S&amp;hare</source>
        <translation>&amp;Поделиться</translation>
    </message>
    <message>
        <source>Screen as &amp;PNG…</source>
        <translation>&amp;Экран в PNG…</translation>
    </message>
    <message>
        <source>Screen as &amp;SVG…</source>
        <translation>Э&amp;кран в SVG…</translation>
    </message>
    <message>
        <source>Screen as Animated &amp;GIF…</source>
        <translation>Экран в &amp;анимированный GIF…</translation>
    </message>
    <message>
        <source>&amp;Copy Screen as Picture</source>
        <translation>Копировать экран как &amp;изображение</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>Созд&amp;ать…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Недавние</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Открыть п&amp;ример</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Импорт…</translation>
    </message>
    <message>
        <source>&amp;Export C…</source>
        <translation>&amp;Экспорт в C…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Add Element</source>
        <translation>&amp;Добавить элемент</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>Вы&amp;ровнять</translation>
    </message>
    <message>
        <source>&amp;Hardware…</source>
        <translation>&amp;Оборудование…</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>П&amp;роект</translation>
    </message>
    <message>
        <source>Send &amp;Event</source>
        <translation>Отправить со&amp;бытие</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>&amp;Анализ</translation>
    </message>
    <message>
        <source>Inspect a &amp;Capture…</source>
        <translation>Изучить &amp;запись…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Go To</source>
        <translation>П&amp;ерейти</translation>
    </message>
    <message>
        <source>&amp;Docks</source>
        <translation>&amp;Панели</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Сбросить &amp;расположение</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Тема</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Светлая</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Тёмная</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;Keys on the Canvas</source>
        <translation>&amp;Клавиши на холсте</translation>
    </message>
    <message>
        <source>Keys on the Canvas</source>
        <translation>Клавиши на холсте</translation>
    </message>
    <message>
        <source>&amp;About Dotcell</source>
        <translation>&amp;О программе Dotcell</translation>
    </message>
    <message>
        <source>About Dotcell</source>
        <translation>О программе Dotcell</translation>
    </message>
    <message>
        <source>Dotcell %1, a studio for character displays.

It is free software under the GPL, version 3 or later. What it exports for your firmware is yours to use, under MIT-0.</source>
        <translation>Dotcell %1 — студия для символьных дисплеев.

Это свободная программа под лицензией GPL версии 3 или более поздней. Всё, что она экспортирует для вашей прошивки, можно использовать по лицензии MIT-0.</translation>
    </message>
    <message>
        <source>Click a cell and type, or drag an element onto the panel.</source>
        <translation>Щёлкните ячейку и введите текст или перетащите элемент на дисплей.</translation>
    </message>
    <message>
        <source>Show the problems</source>
        <translation>Показать проблемы</translation>
    </message>
    <message>
        <source>Inserting at row %1, column %2   Table: %3</source>
        <translation>Вставка: строка %1, столбец %2   Таблица: %3</translation>
    </message>
    <message>
        <source>Row %1, column %2   Table: %3</source>
        <translation>Строка %1, столбец %2   Таблица: %3</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Проблем нет</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2</source>
        <translation>Ошибок: %1, предупреждений: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, кадр %2</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(пусто)</translation>
    </message>
    <message>
        <source>No rated life is known for the %1, so there is duty alone and no estimate of time.</source>
        <translation>Паспортный ресурс %1 неизвестен, поэтому дана только нагрузка, без оценки сроков.</translation>
    </message>
    <message>
        <source>code %1 shows a CGRAM slot, and those are the compiler&apos;s; use a glyph</source>
        <translation>код %1 показывает слот CGRAM, а слотами распоряжается компилятор; используйте глиф</translation>
    </message>
    <message>
        <source>there is no glyph for %1, so it shows as %2</source>
        <translation>для %1 нет глифа, поэтому выводится %2</translation>
    </message>
    <message>
        <source>the ROM&apos;s %1 frees a slot</source>
        <translation>слот освободит символ из ПЗУ: %1</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, или </translation>
    </message>
    <message>
        <source>the I2C bus of the %1 works at 3.3 V only; use that supply, or another bus</source>
        <translation>шина I2C у %1 работает только при 3,3 В; выберите это питание или другую шину</translation>
    </message>
    <message>
        <source>the sample of &quot;%1&quot; is longer than the variable</source>
        <translation>образец «%1» длиннее самой переменной</translation>
    </message>
    <message>
        <source>the lowest value of &quot;%1&quot; is above its highest</source>
        <translation>минимум «%1» больше максимума</translation>
    </message>
    <message>
        <source>the sample of &quot;%1&quot; is outside its range</source>
        <translation>образец «%1» вне диапазона</translation>
    </message>
    <message>
        <source>the %1 has no %2; the setting is kept but has no effect</source>
        <translation>%1 не поддерживает %2; настройка сохранена, но не действует</translation>
    </message>
    <message>
        <source>contrast control</source>
        <translation>регулировку контраста</translation>
    </message>
    <message>
        <source>double height &quot;%1&quot;</source>
        <translation>двойную высоту «%1»</translation>
    </message>
    <message>
        <source>reverse display</source>
        <translation>инверсию</translation>
    </message>
    <message>
        <source>fade</source>
        <translation>затухание</translation>
    </message>
    <message>
        <source>180° rotation</source>
        <translation>поворот на 180°</translation>
    </message>
    <message>
        <source>where a turned picture lands on glass of under 20 columns is inferred, not documented; check it on the panel</source>
        <translation>положение повёрнутого изображения на дисплее менее чем с 20 столбцами не документировано, а выведено косвенно; проверьте на дисплее</translation>
    </message>
    <message>
        <source>the cursor is outside the panel</source>
        <translation>курсор за пределами дисплея</translation>
    </message>
    <message>
        <source>%1 leads to &quot;%2&quot;, which is no screen</source>
        <translation>%1 ведёт к «%2», но такого экрана нет</translation>
    </message>
    <message>
        <source>double height pushes this row off the glass</source>
        <translation>двойная высота вытесняет эту строку за край дисплея</translation>
    </message>
    <message>
        <source>two elements overlap here: those that start at row %1, column %2 and at row %3, column %4</source>
        <translation>здесь перекрываются два элемента: с началом в строке %1, столбце %2 и в строке %3, столбце %4</translation>
    </message>
    <message>
        <source>what a raw code shows depends on the font table, which is automatic here</source>
        <translation>вид кода символа зависит от таблицы символов, а здесь она выбирается автоматически</translation>
    </message>
    <message>
        <source>the %1 has no smooth dot scroll</source>
        <translation>у %1 нет плавной прокрутки по точкам</translation>
    </message>
    <message>
        <source>smooth dot scroll moves a whole row, and this marquee does not fill one</source>
        <translation>плавная прокрутка сдвигает всю строку, а эта бегущая строка занимает лишь её часть</translation>
    </message>
    <message>
        <source>the smooth marquees of a screen must have the same step</source>
        <translation>у плавных бегущих строк одного экрана должен быть одинаковый шаг</translation>
    </message>
    <message>
        <source>%1, so it moves by whole cells</source>
        <translation>%1, поэтому текст движется целыми ячейками</translation>
    </message>
    <message>
        <source>the design has no variables</source>
        <translation>в проекте нет переменных</translation>
    </message>
    <message>
        <source>there is no such variable; the design has %1</source>
        <translation>такой переменной нет; в проекте есть: %1</translation>
    </message>
    <message>
        <source>a flag is on or off</source>
        <translation>флаг принимает on или off</translation>
    </message>
    <message>
        <source>expected a whole number of 32 bits; a field with one decimal shows 215 as 21.5</source>
        <translation>ожидалось 32-битное целое; поле с одним знаком после точки покажет 215 как 21.5</translation>
    </message>
    <message>
        <source>no option starts as low as %1, so the lowest one shows for that too</source>
        <translation>значение %1 меньше начала любого варианта, поэтому для него тоже выводится наименьший</translation>
    </message>
    <message>
        <source>two options start at %1</source>
        <translation>два варианта начинаются с %1</translation>
    </message>
    <message>
        <source>the menu needs &quot;%1&quot; to run from 0 to %2</source>
        <translation>для меню нужен диапазон «%1» от 0 до %2</translation>
    </message>
    <message>
        <source>no variable is chosen</source>
        <translation>переменная не выбрана</translation>
    </message>
    <message>
        <source>there is no text variable &quot;%1&quot;</source>
        <translation>текстовой переменной «%1» нет</translation>
    </message>
    <message>
        <source>there is no number or flag variable &quot;%1&quot;</source>
        <translation>числовой переменной или флага «%1» нет</translation>
    </message>
    <message>
        <source>the field is too narrow for %1, which its variable can reach</source>
        <translation>поле слишком узко для значения %1, которое может принять его переменная</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no translation</source>
        <translation>для «%1» нет перевода</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the design&apos;s languages</source>
        <translation>«%1» нет среди языков проекта</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot; has several cells, so it needs a picture element</source>
        <translation>глиф «%1» занимает несколько ячеек, поэтому нужен элемент «Рисунок»</translation>
    </message>
    <message>
        <source>no glyph is chosen</source>
        <translation>глиф не выбран</translation>
    </message>
    <message>
        <source>there is no glyph &quot;%1&quot;</source>
        <translation>глифа «%1» нет</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot;</source>
        <translation>экран «%1»</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>ошибка: %1</translation>
    </message>
    <message>
        <source>the name of a glyph cannot hold {, } or :</source>
        <translation>имя глифа не может содержать {, } или :</translation>
    </message>
    <message>
        <source>the name of a variable cannot hold =</source>
        <translation>имя переменной не может содержать =</translation>
    </message>
    <message>
        <source>expected a language code such as de or pt-BR</source>
        <translation>ожидался код языка, например de или pt-BR</translation>
    </message>
    <message>
        <source>expected five of # and . for each cell, with a space between cells, as in the first line</source>
        <translation>ожидалось по пять знаков # и . на ячейку, с пробелом между ячейками, как в первой строке</translation>
    </message>
    <message>
        <source>this is no Dotcell design: the key &quot;dotcell&quot; is missing</source>
        <translation>это не проект Dotcell: нет ключа «dotcell»</translation>
    </message>
    <message>
        <source>the design has format %1, from a newer Dotcell; this one reads up to %2</source>
        <translation>у проекта формат %1 из более новой версии Dotcell; эта читает форматы до %2</translation>
    </message>
    <message>
        <source>this language is listed twice</source>
        <translation>этот язык указан дважды</translation>
    </message>
    <message>
        <source>there is already a screen named &quot;%1&quot;</source>
        <translation>экран с именем «%1» уже есть</translation>
    </message>
    <message>
        <source>%1 was not written</source>
        <translation>файл %1 не записан</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Переменная</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ширина</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>Write {name} for a glyph, and {{ for a brace.</source>
        <translation>Для глифа пишите {name}, для фигурной скобки — {{.</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>После точки</translation>
    </message>
    <message>
        <source>With 1 decimal, the value 215 shows as 21.5.</source>
        <translation>При 1 знаке после точки значение 215 выводится как 21.5.</translation>
    </message>
    <message>
        <source>If too long</source>
        <translation>Если длиннее</translation>
    </message>
    <message>
        <source>With sign and point, without the unit.</source>
        <translation>Со знаком и точкой, без единицы измерения.</translation>
    </message>
    <message>
        <source>Plus sign</source>
        <translation>Знак «+»</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Заполнение</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>May be clipped</source>
        <translation>Можно обрезать</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Варианты</translation>
    </message>
    <message>
        <source>Grows</source>
        <translation>Растёт</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>A minus sign takes one of them.</source>
        <translation>Одно место занимает знак минус.</translation>
    </message>
    <message>
        <source>Leading zeros</source>
        <translation>Ведущие нули</translation>
    </message>
    <message>
        <source>Four rows high</source>
        <translation>В четыре строки</translation>
    </message>
    <message>
        <source>Glyph</source>
        <translation>Глиф</translation>
    </message>
    <message>
        <source>Shown instead of the text.</source>
        <translation>Выводится вместо текста.</translation>
    </message>
    <message>
        <source>Step, ms</source>
        <translation>Шаг, мс</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Зазор</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Плавно</translation>
    </message>
    <message>
        <source>Scrolls a whole row dot by dot.</source>
        <translation>Прокручивает всю строку по точкам.</translation>
    </message>
    <message>
        <source>Holds the selected item, counted from 0.</source>
        <translation>Хранит номер выбранного пункта, начиная с 0.</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Маркер</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Fade slowness</source>
        <translation>Шаг затухания</translation>
    </message>
    <message>
        <source>The panel blinks texts, choices and pictures by itself. Each pattern takes a slot.</source>
        <translation>Дисплей сам мигает текстами, элементами выбора и рисунками. Каждый узор занимает слот.</translation>
    </message>
    <message>
        <source>Turned 180°</source>
        <translation>Поворот 180°</translation>
    </message>
    <message>
        <source>For a panel that is mounted upside down.</source>
        <translation>Для дисплея, установленного вверх ногами.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Строка</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Столбец</translation>
    </message>
    <message>
        <source>Blink, ms</source>
        <translation>Мигание, мс</translation>
    </message>
    <message>
        <source>From</source>
        <translation>От</translation>
    </message>
    <message>
        <source>The option shows from this value up to the next option&apos;s.</source>
        <translation>Вариант выводится от этого значения до начала следующего.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Надпись</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>Курсор</translation>
    </message>
    <message>
        <source>Cursor row</source>
        <translation>Строка курсора</translation>
    </message>
    <message>
        <source>Cursor column</source>
        <translation>Столбец курсора</translation>
    </message>
    <message>
        <source>On OK</source>
        <translation>По «ОК»</translation>
    </message>
    <message>
        <source>Dwell, ms</source>
        <translation>Показ, мс</translation>
    </message>
    <message>
        <source>How long the screen shows before its timeout.</source>
        <translation>Сколько экран показывается до тайм-аута.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Макс. длина</translation>
    </message>
    <message>
        <source>Beyond the ROM</source>
        <translation>Вне ПЗУ</translation>
    </message>
    <message>
        <source>Characters to keep slots for. Any other that the ROM lacks shows as ?.</source>
        <translation>Символы, для которых резервируются слоты. Прочие, которых нет в ПЗУ, выводятся как ?.</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>the traffic goes to I2C address 0x%1</source>
        <translation>обмен идёт с адресом I2C 0x%1</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%1 вместо %2</translation>
    </message>
    <message>
        <source>the %1 has no reset pin</source>
        <translation>у %1 нет вывода сброса</translation>
    </message>
    <message>
        <source>the %1 bus cannot send a lone nibble</source>
        <translation>шина %1 не может передать отдельный полубайт</translation>
    </message>
    <message>
        <source>power-up wait</source>
        <translation>пауза после подачи питания</translation>
    </message>
    <message>
        <source>access while busy; time since the last instruction</source>
        <translation>обращение во время занятости; время после прошлой инструкции</translation>
    </message>
    <message>
        <source>/RES pulse width</source>
        <translation>длительность импульса /RES</translation>
    </message>
    <message>
        <source>wait after /RES</source>
        <translation>пауза после /RES</translation>
    </message>
    <message>
        <source>cycle time</source>
        <translation>время цикла</translation>
    </message>
    <message>
        <source>strobe pulse width</source>
        <translation>длительность строба</translation>
    </message>
    <message>
        <source>time between strobes</source>
        <translation>время между стробами</translation>
    </message>
    <message>
        <source>read access time</source>
        <translation>время доступа при чтении</translation>
    </message>
    <message>
        <source>address (RS, R/W) setup</source>
        <translation>время установки адреса (RS, R/W)</translation>
    </message>
    <message>
        <source>address (RS, R/W) hold</source>
        <translation>время удержания адреса (RS, R/W)</translation>
    </message>
    <message>
        <source>data setup</source>
        <translation>время установки данных</translation>
    </message>
    <message>
        <source>data hold</source>
        <translation>время удержания данных</translation>
    </message>
    <message>
        <source>clock period</source>
        <translation>период тактового сигнала</translation>
    </message>
    <message>
        <source>clock period within a byte</source>
        <translation>период тактового сигнала внутри байта</translation>
    </message>
    <message>
        <source>clock high time</source>
        <translation>длительность высокого уровня такта</translation>
    </message>
    <message>
        <source>clock low time</source>
        <translation>длительность низкого уровня такта</translation>
    </message>
    <message>
        <source>/CS setup</source>
        <translation>время установки /CS</translation>
    </message>
    <message>
        <source>/CS hold</source>
        <translation>время удержания /CS</translation>
    </message>
    <message>
        <source>START hold</source>
        <translation>время удержания START</translation>
    </message>
    <message>
        <source>repeated START setup</source>
        <translation>время установки повторного START</translation>
    </message>
    <message>
        <source>STOP setup</source>
        <translation>время установки STOP</translation>
    </message>
    <message>
        <source>bus idle time</source>
        <translation>время простоя шины</translation>
    </message>
    <message>
        <source>bus contention: host and panel drive the same line</source>
        <translation>конфликт на шине: хост и дисплей управляют одной линией</translation>
    </message>
    <message>
        <source>wrong segment wiring (0xDA), which tears each character in two</source>
        <translation>неверная схема сегментов (0xDA), из-за которой каждый символ разрывается надвое</translation>
    </message>
    <message>
        <source>power-up wait that the controller&apos;s datasheet asks for</source>
        <translation>пауза после подачи питания по документации контроллера</translation>
    </message>
    <message>
        <source>wait between the wake-up Function Sets</source>
        <translation>пауза между начальными инструкциями Function Set</translation>
    </message>
    <message>
        <source>clock period of the PCF8574</source>
        <translation>период тактового сигнала PCF8574</translation>
    </message>
    <message>
        <source>undefined instruction</source>
        <translation>неопределённая инструкция</translation>
    </message>
    <message>
        <source>invalid parameter</source>
        <translation>недопустимый параметр</translation>
    </message>
    <message>
        <source>0x71 and 0x72 take their parameter as data, but a command came</source>
        <translation>0x71 и 0x72 принимают параметр как данные, а пришла команда</translation>
    </message>
    <message>
        <source>DDRAM address outside every line</source>
        <translation>адрес DDRAM вне всех строк</translation>
    </message>
    <message>
        <source>RAM read with no address set before it, which gives a stale byte</source>
        <translation>чтение ОЗУ без предварительной установки адреса даёт устаревший байт</translation>
    </message>
    <message>
        <source>the halves of a byte differ in RS or R/W, so the nibbles are out of step</source>
        <translation>у половин байта различаются RS или R/W: синхронизация полубайтов нарушена</translation>
    </message>
    <message>
        <source>unfinished serial word</source>
        <translation>незавершённое последовательное слово</translation>
    </message>
    <message>
        <source>the padding bits of a serial word are not 0</source>
        <translation>биты заполнения последовательного слова не равны 0</translation>
    </message>
    <message>
        <source>the panel&apos;s I2C address was not acknowledged</source>
        <translation>адрес I2C дисплея не подтверждён</translation>
    </message>
    <message>
        <source>Function Set while the display is on</source>
        <translation>Function Set при включённой индикации</translation>
    </message>
    <message>
        <source>Western European font on a 4-bit bus, which can garble the panel until power-off</source>
        <translation>западноевропейская таблица на 4-битной шине может исказить изображение до выключения питания</translation>
    </message>
    <message>
        <source>graphic mode is unsupported; its data is ignored</source>
        <translation>графический режим не поддерживается; его данные игнорируются</translation>
    </message>
    <message>
        <source>ROM selection while the display is on</source>
        <translation>выбор ПЗУ при включённой индикации</translation>
    </message>
    <message>
        <source>this double-height format is not allowed with this number of lines</source>
        <translation>этот формат двойной высоты недопустим при таком числе строк</translation>
    </message>
    <message>
        <source>the 6-dot font does not match the gaps in the glass</source>
        <translation>6-точечный шрифт не совпадает с промежутками на стекле</translation>
    </message>
    <message>
        <source>the regulator is switched off at 5 V</source>
        <translation>стабилизатор выключен при 5 В</translation>
    </message>
    <message>
        <source>I2C is unreliable at 5 V; use 3.3 V</source>
        <translation>I2C ненадёжна при 5 В; используйте 3,3 В</translation>
    </message>
    <message>
        <source>no instruction reached the panel</source>
        <translation>до дисплея не дошла ни одна инструкция</translation>
    </message>
    <message>
        <source>data before any Function Set. If the recording began after start-up, say so with --started</source>
        <translation>данные до первой Function Set. Если запись началась после инициализации, укажите --started</translation>
    </message>
    <message>
        <source>data before any Entry Mode, while the WS0010 still counts down</source>
        <translation>данные до первой Entry Mode, пока WS0010 ещё уменьшает адрес</translation>
    </message>
    <message>
        <source>the traffic ends with half a byte, so the nibbles may be out of step</source>
        <translation>обмен заканчивается половиной байта: возможно, нарушена синхронизация полубайтов</translation>
    </message>
    <message>
        <source>the display is left off</source>
        <translation>индикация осталась выключенной</translation>
    </message>
    <message>
        <source>the line mode is not the module&apos;s, which moves or hides rows</source>
        <translation>режим строк не соответствует модулю, из-за чего строки смещаются или пропадают</translation>
    </message>
    <message>
        <source>others</source>
        <translation>прочие</translation>
    </message>
    <message>
        <source>violation at %1: %2</source>
        <translation>нарушение на %1: %2</translation>
    </message>
    <message>
        <source>advisory at %1: %2</source>
        <translation>рекомендация на %1: %2</translation>
    </message>
    <message>
        <source>: measured %1, required at most %2</source>
        <translation>: измерено %1, требуется не более %2</translation>
    </message>
    <message>
        <source>: measured %1, required %2</source>
        <translation>: измерено %1, требуется %2</translation>
    </message>
    <message>
        <source>control byte 0x%1</source>
        <translation>управляющий байт 0x%1</translation>
    </message>
    <message>
        <source>regulator</source>
        <translation>стабилизатор</translation>
    </message>
    <message>
        <source>ROM and CGRAM size</source>
        <translation>ПЗУ и размер CGRAM</translation>
    </message>
    <message>
        <source>contrast</source>
        <translation>контраст</translation>
    </message>
    <message>
        <source>display clock</source>
        <translation>частота дисплея</translation>
    </message>
    <message>
        <source>phase length</source>
        <translation>длина фаз</translation>
    </message>
    <message>
        <source>segment wiring</source>
        <translation>схема сегментов</translation>
    </message>
    <message>
        <source>VCOMH level</source>
        <translation>уровень VCOMH</translation>
    </message>
    <message>
        <source>VSL and GPIO</source>
        <translation>VSL и GPIO</translation>
    </message>
    <message>
        <source>function set: %1-bit, %2, %3 dots</source>
        <translation>режим работы: %1-битный, %2, точек: %3</translation>
    </message>
    <message>
        <source>2 lines</source>
        <translation>2 строки</translation>
    </message>
    <message>
        <source>1 line</source>
        <translation>1 строка</translation>
    </message>
    <message>
        <source>no instruction</source>
        <translation>нет инструкции</translation>
    </message>
    <message>
        <source>clear display</source>
        <translation>очистка дисплея</translation>
    </message>
    <message>
        <source>return home</source>
        <translation>возврат в начало</translation>
    </message>
    <message>
        <source>entry mode: count up, shift %1</source>
        <translation>режим ввода: вперёд, сдвиг %1</translation>
    </message>
    <message>
        <source>entry mode: count down, shift %1</source>
        <translation>режим ввода: назад, сдвиг %1</translation>
    </message>
    <message>
        <source>display %1, cursor %2, blink %3</source>
        <translation>индикация %1, курсор %2, мигание %3</translation>
    </message>
    <message>
        <source>shift display %1</source>
        <translation>сдвиг изображения %1</translation>
    </message>
    <message>
        <source>move cursor %1</source>
        <translation>сдвиг курсора %1</translation>
    </message>
    <message>
        <source>right</source>
        <translation>вправо</translation>
    </message>
    <message>
        <source>left</source>
        <translation>влево</translation>
    </message>
    <message>
        <source>set CGRAM address %1 (glyph %2, row %3)</source>
        <translation>установка адреса CGRAM %1 (глиф %2, строка %3)</translation>
    </message>
    <message>
        <source>set DDRAM address %1</source>
        <translation>установка адреса DDRAM %1</translation>
    </message>
    <message>
        <source>write DDRAM %1</source>
        <translation>запись в DDRAM %1</translation>
    </message>
    <message>
        <source>write CGRAM %1 %2</source>
        <translation>запись в CGRAM %1 %2</translation>
    </message>
    <message>
        <source>read RAM %1</source>
        <translation>чтение ОЗУ %1</translation>
    </message>
    <message>
        <source>read status</source>
        <translation>чтение состояния</translation>
    </message>
    <message>
        <source>graphic mode, power %1</source>
        <translation>графический режим, питание %1</translation>
    </message>
    <message>
        <source>character mode, power %1</source>
        <translation>символьный режим, питание %1</translation>
    </message>
    <message>
        <source>graphic address or data (unsupported)</source>
        <translation>графический адрес или данные (не поддерживается)</translation>
    </message>
    <message>
        <source>resynchronise nibbles</source>
        <translation>синхронизация полубайтов</translation>
    </message>
    <message>
        <source>function set: RE=0, N=%1, IS=%2, double height %3</source>
        <translation>режим работы: RE=0, N=%1, IS=%2, двойная высота %3</translation>
    </message>
    <message>
        <source>function set: RE=1, N=%1, CGRAM blink %2, reverse %3</source>
        <translation>режим работы: RE=1, N=%1, мигание CGRAM %2, инверсия %3</translation>
    </message>
    <message>
        <source>scan direction: BDC=%1, BDS=%2</source>
        <translation>направление развёртки: BDC=%1, BDS=%2</translation>
    </message>
    <message>
        <source>extended function: %1-dot font, inverting cursor %2, %3 lines</source>
        <translation>расширенный режим: %1-точечный шрифт, инверсный курсор %2, строк: %3</translation>
    </message>
    <message>
        <source>double-height format %1, %2</source>
        <translation>формат двойной высоты %1, %2</translation>
    </message>
    <message>
        <source>per-line shift</source>
        <translation>построчный сдвиг</translation>
    </message>
    <message>
        <source>dot scroll</source>
        <translation>прокрутка точек</translation>
    </message>
    <message>
        <source>shift or scroll mask %1</source>
        <translation>маска сдвига или прокрутки %1</translation>
    </message>
    <message>
        <source>OLED command set %1</source>
        <translation>набор команд OLED %1</translation>
    </message>
    <message>
        <source>select %1</source>
        <translation>выбор: %1</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>сброс</translation>
    </message>
    <message>
        <source> (dropped: too early)</source>
        <translation> (отброшено: слишком рано)</translation>
    </message>
    <message>
        <source>/RD and /WR are both low</source>
        <translation>на /RD и /WR одновременно низкий уровень</translation>
    </message>
    <message>
        <source>an instruction has 10 bits</source>
        <translation>инструкция состоит из 10 бит</translation>
    </message>
    <message>
        <source>it is 0x%1, and the %2 needs 0x%3</source>
        <translation>задано 0x%1, а для %2 нужно 0x%3</translation>
    </message>
    <message>
        <source>0x%1, while the OLED command set is on; 0x78 leaves it</source>
        <translation>0x%1 при включённом наборе команд OLED; выход из него — 0x78</translation>
    </message>
    <message>
        <source>0x%1 after 0x%2</source>
        <translation>0x%1 после 0x%2</translation>
    </message>
    <message>
        <source>the GIF could not be encoded</source>
        <translation>не удалось закодировать GIF</translation>
    </message>
    <message>
        <source>%1, page %2 of %3</source>
        <translation>%1, стр. %2 из %3</translation>
    </message>
    <message>
        <source>a prefix is a letter followed by letters, digits and _</source>
        <translation>префикс — это буква, за которой идут буквы, цифры и _</translation>
    </message>
    <message>
        <source>the exported code uses this name itself; choose another prefix</source>
        <translation>это имя занято в самом экспортируемом коде; выберите другой префикс</translation>
    </message>
    <message>
        <source>the %1 cannot be dimmed; blank it instead</source>
        <translation>яркость %1 снизить нельзя; используйте гашение</translation>
    </message>
    <message>
        <source>the panel would be blank before it is dimmed</source>
        <translation>дисплей погас бы раньше, чем снизится яркость</translation>
    </message>
    <message>
        <source>this folder cannot be made</source>
        <translation>не удаётся создать эту папку</translation>
    </message>
    <message>
        <source>Dotcell did not make this file, so nothing was exported; choose another folder or prefix</source>
        <translation>этот файл создан не Dotcell, поэтому ничего не экспортировано; выберите другую папку или префикс</translation>
    </message>
    <message>
        <source>it shows nothing on the %1 over %2; check the module and the bus, and whether the recording began after start-up (--started)</source>
        <translation>запись ничего не выводит на %1 по шине %2; проверьте модуль, шину и не началась ли запись после инициализации (--started)</translation>
    </message>
    <message>
        <source>the firmware mirrors, widens or scrolls cells dot by dot, and the screens do not</source>
        <translation>прошивка отражает, расширяет или прокручивает ячейки по точкам, а экраны — нет</translation>
    </message>
    <message>
        <source>at this scale it needs %1 x %2 cells, and %3 x %4 is the most</source>
        <translation>в этом масштабе нужно ячеек: %1 x %2, а максимум — %3 x %4</translation>
    </message>
    <message>
        <source>%1 x %2 pixels became %3 x %4 dots</source>
        <translation>было %1 x %2 в пикселях, стало %3 x %4 в точках</translation>
    </message>
    <message>
        <source>it is enlarged pixel art: %1</source>
        <translation>это увеличенная пиксельная графика: %1</translation>
    </message>
    <message>
        <source>it was shrunk to fit the module: %1</source>
        <translation>изображение уменьшено под модуль: %1</translation>
    </message>
    <message>
        <source>the frames&apos; times differ, and each now lasts %1 ms</source>
        <translation>длительность кадров различалась, теперь каждый длится %1 мс</translation>
    </message>
    <message>
        <source>no dot is lit when %1; try another threshold, or invert it</source>
        <translation>нет горящих точек при условии «%1»; попробуйте другой порог или инверсию</translation>
    </message>
    <message>
        <source>it is %1 x %2 pixels; an image may have %3 a side, and %4 million over all its frames</source>
        <translation>размер в пикселях — %1 x %2; допустимо до %3 по стороне и до %4 млн во всех кадрах</translation>
    </message>
    <message>
        <source>this is no PNG, BMP, GIF or JPEG image</source>
        <translation>это не изображение PNG, BMP, GIF или JPEG</translation>
    </message>
    <message>
        <source>the image is cut short</source>
        <translation>файл изображения неполон</translation>
    </message>
    <message>
        <source>the image is damaged or cut short (%1)</source>
        <translation>файл изображения повреждён или неполон (%1)</translation>
    </message>
    <message>
        <source>transparent pixels are lit</source>
        <translation>горят прозрачные пиксели</translation>
    </message>
    <message>
        <source>opaque pixels are lit</source>
        <translation>горят непрозрачные пиксели</translation>
    </message>
    <message>
        <source>pixels darker than %1 are lit</source>
        <translation>горят пиксели темнее %1</translation>
    </message>
    <message>
        <source>pixels as light as %1 or lighter are lit</source>
        <translation>горят пиксели с яркостью от %1</translation>
    </message>
    <message>
        <source>the design has the glyph &quot;%1&quot; already</source>
        <translation>глиф «%1» уже есть в проекте</translation>
    </message>
    <message>
        <source>another glyph is called &quot;%1&quot;, so this one is &quot;%2&quot;</source>
        <translation>имя «%1» занято другим глифом, поэтому этот назван «%2»</translation>
    </message>
    <message>
        <source>another screen is called &quot;%1&quot;, so this one is &quot;%2&quot;</source>
        <translation>имя «%1» занято другим экраном, поэтому этот назван «%2»</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1, row %2 (%3)</source>
        <translation>%1, строка %2 (%3)</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; becomes &quot;%3&quot;</source>
        <translation>%1: «%2» меняется на «%3»</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is new</source>
        <translation>%1: новый текст «%2»</translation>
    </message>
    <message>
        <source>this is a design, which is opened rather than imported</source>
        <translation>это проект: его открывают, а не импортируют</translation>
    </message>
    <message>
        <source>translations need the design that they were exported from</source>
        <translation>для переводов нужен проект, из которого они экспортированы</translation>
    </message>
    <message>
        <source>it was read as %1, but looks like UTF-8</source>
        <translation>файл прочитан как %1, но похож на UTF-8</translation>
    </message>
    <message>
        <source>a tab has no width on a panel; use spaces</source>
        <translation>у табуляции нет ширины на дисплее; используйте пробелы</translation>
    </message>
    <message>
        <source>this is row %1 of its screen, and the %2 has %3</source>
        <translation>это строка %1 своего экрана, а у %2 строк: %3</translation>
    </message>
    <message>
        <source>expected SIGNAL=CHANNEL, such as RS=D0; the signals are %1</source>
        <translation>ожидалось SIGNAL=CHANNEL, например RS=D0; сигналы: %1</translation>
    </message>
    <message>
        <source>it is cut short, or holds something other than constants</source>
        <translation>список оборван или содержит не только константы</translation>
    </message>
    <message>
        <source>it comes in fives, like a font stored by columns, and a glyph has 7 or 8 rows</source>
        <translation>числа идут по пять, как в шрифте, хранимом по столбцам, а в глифе 7 или 8 строк</translation>
    </message>
    <message>
        <source>it is more than five dots wide</source>
        <translation>ширина больше пяти точек</translation>
    </message>
    <message>
        <source>it holds numbers that are no bytes</source>
        <translation>есть числа, не являющиеся байтами</translation>
    </message>
    <message>
        <source>its numbers merely count, as slots or pins do</source>
        <translation>числа просто идут по порядку, как номера слотов или выводов</translation>
    </message>
    <message>
        <source>these are the lengths of the months</source>
        <translation>это длины месяцев</translation>
    </message>
    <message>
        <source>these are the half steps of a motor</source>
        <translation>это полушаги двигателя</translation>
    </message>
    <message>
        <source>these look like character codes, such as the cells of big digits</source>
        <translation>похоже на коды символов, например ячейки крупных цифр</translation>
    </message>
    <message>
        <source>it has numbers above 31, which do not fit five dots</source>
        <translation>есть числа больше 31, которые не помещаются в пять точек</translation>
    </message>
    <message>
        <source>the pictures beside it are more than five dots wide</source>
        <translation>соседние рисунки шире пяти точек</translation>
    </message>
    <message>
        <source>its numbers do not look like a picture, and nothing here loads it as one</source>
        <translation>числа не похожи на рисунок, и нигде здесь не загружаются как рисунок</translation>
    </message>
    <message>
        <source>it is commented out</source>
        <translation>код закомментирован</translation>
    </message>
    <message>
        <source>skipped a list: %1</source>
        <translation>пропущен список: %1</translation>
    </message>
    <message>
        <source>skipped &quot;%1&quot;: %2</source>
        <translation>пропущено «%1»: %2</translation>
    </message>
    <message>
        <source>the name here is in another encoding, so the glyph is called &quot;%1&quot;; name the file&apos;s encoding (--encoding windows-1252, for example) to keep it</source>
        <translation>имя здесь в другой кодировке, поэтому глиф назван «%1»; чтобы сохранить имя, укажите кодировку файла (например, --encoding windows-1252)</translation>
    </message>
    <message>
        <source>source code may have %1 MiB at most; copy the glyphs into a file of their own</source>
        <translation>исходный код не может превышать %1 МиБ; скопируйте глифы в отдельный файл</translation>
    </message>
    <message>
        <source>there are two columns for &quot;%1&quot;</source>
        <translation>для «%1» есть два столбца</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; is missing</source>
        <translation>нет столбца «%1»</translation>
    </message>
    <message>
        <source>no column is headed by a language code, such as de</source>
        <translation>нет столбца с кодом языка в заголовке, например de</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands in a column without a heading; a text that holds the separator needs quotes around it</source>
        <translation>«%1» стоит в столбце без заголовка; текст с разделителем нужно заключить в кавычки</translation>
    </message>
    <message>
        <source>skipped: %1</source>
        <translation>пропущено: %1</translation>
    </message>
    <message>
        <source>skipped the column &quot;%1&quot;, which is no language code</source>
        <translation>пропущен столбец «%1»: это не код языка</translation>
    </message>
    <message>
        <source>the language &quot;%1&quot; is new to the design</source>
        <translation>язык «%1» — новый для проекта</translation>
    </message>
    <message>
        <source>there is no screen &quot;%1&quot;</source>
        <translation>экрана «%1» нет</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no %2 number</source>
        <translation>«%1» не годится как номер в столбце %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has moved, and was found by its words</source>
        <translation>текст «%1» перемещён и найден по содержанию</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot; has no such text at row %2, column %3</source>
        <translation>на экране «%1» нет такого текста в строке %2, столбце %3</translation>
    </message>
    <message>
        <source>the cell for &quot;%1&quot; is empty, so &quot;%2&quot; stays</source>
        <translation>ячейка для «%1» пуста, поэтому остаётся «%2»</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet&apos;s error; put an apostrophe before a text that starts with =, + or -</source>
        <translation>%1 — ошибка электронной таблицы; ставьте апостроф перед текстом, который начинается с =, + или -</translation>
    </message>
    <message>
        <source>line %1 has another &quot;%2&quot; for the same text</source>
        <translation>в строке %1 для того же текста другой перевод на «%2»</translation>
    </message>
    <message>
        <source>no row belongs to this design (%1)</source>
        <translation>ни одна строка не относится к этому проекту (%1)</translation>
    </message>
    <message>
        <source>the file is cut short inside %1</source>
        <translation>файл обрывается внутри %1</translation>
    </message>
    <message>
        <source>expected a VCD keyword such as $var, but found &quot;%1&quot;</source>
        <translation>ожидалось ключевое слово VCD, например $var, а найдено «%1»</translation>
    </message>
    <message>
        <source>the header has no $timescale</source>
        <translation>в заголовке нет $timescale</translation>
    </message>
    <message>
        <source>the file is cut short before $enddefinitions</source>
        <translation>файл обрывается до $enddefinitions</translation>
    </message>
    <message>
        <source>expected a time scale such as 1 ns</source>
        <translation>ожидался масштаб времени, например 1 ns</translation>
    </message>
    <message>
        <source>expected $var TYPE WIDTH ID NAME $end</source>
        <translation>ожидалось $var TYPE WIDTH ID NAME $end</translation>
    </message>
    <message>
        <source>%1%2 to %1%3</source>
        <translation>%1%2–%1%3</translation>
    </message>
    <message>
        <source>two channels could be %1, one of them &quot;%2&quot;; name the right one with --signal, with its scope if need be</source>
        <translation>сигналу %1 подходят два канала, один из них — «%2»; укажите нужный через --signal, при необходимости с его областью (scope)</translation>
    </message>
    <message>
        <source>the capture has no channel &quot;%1&quot;; it has %2</source>
        <translation>в записи нет канала «%1»; есть: %2</translation>
    </message>
    <message>
        <source>the %1 bus needs %2, but the capture has only these channels: %3. Choose its bus with --bus, or map a name with --signal %4=NAME</source>
        <translation>шине %1 нужны %2, а в записи есть только каналы: %3. Выберите её шину через --bus или назначьте имя через --signal %4=NAME</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time; is the file cut short?</source>
        <translation>«%1» — не время; возможно, файл оборван</translation>
    </message>
    <message>
        <source>time runs backwards; is the file cut short?</source>
        <translation>время идёт назад; возможно, файл оборван</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value change</source>
        <translation>«%1» — не изменение значения</translation>
    </message>
    <message>
        <source>the file is cut short inside a value change</source>
        <translation>файл обрывается посреди изменения значения</translation>
    </message>
    <message>
        <source>no channel has the identifier &quot;%1&quot;</source>
        <translation>нет канала с идентификатором «%1»</translation>
    </message>
    <message>
        <source>the file is cut short: it has no value changes</source>
        <translation>файл оборван: в нём нет изменений значений</translation>
    </message>
    <message>
        <source>the last line has no end, so the file may be cut short</source>
        <translation>последняя строка не завершена; возможно, файл оборван</translation>
    </message>
    <message>
        <source>no channel is %1, which is taken to be tied. If one of %2 is, say so with --signal</source>
        <translation>нет канала для %1, поэтому уровень считается постоянным. Если это один из %2, укажите его через --signal</translation>
    </message>
    <message>
        <source>for this board, upload the sketch in %1 with the Arduino IDE</source>
        <translation>для этой платы загрузите скетч из %1 через Arduino IDE</translation>
    </message>
    <message>
        <source>this build has no bridge firmware. Build it with avr-gcc installed</source>
        <translation>в этой сборке нет прошивки моста. Соберите программу с установленным avr-gcc</translation>
    </message>
    <message>
        <source>Calling the boot loader at %1 baud</source>
        <translation>Вызов загрузчика на скорости %1 бод</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Запись</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Сверка</translation>
    </message>
    <message>
        <source>this board has another processor than an %1. Choose the right board</source>
        <translation>процессор этой платы — не %1. Выберите нужную плату</translation>
    </message>
    <message>
        <source>the board stopped answering, and is half written. Check its cable, and flash it again</source>
        <translation>плата перестала отвечать и записана не до конца. Проверьте кабель и прошейте её снова</translation>
    </message>
    <message>
        <source>no boot loader answers. Check the port and the kind of board, and that nothing is wired to D0 or D1</source>
        <translation>загрузчик не отвечает. Проверьте порт, тип платы и что к D0 и D1 ничего не подключено</translation>
    </message>
    <message>
        <source>avrdude failed: %1</source>
        <translation>сбой avrdude: %1</translation>
    </message>
    <message>
        <source>Calling the bridge</source>
        <translation>Вызов моста</translation>
    </message>
    <message>
        <source>no panel answers. If it stays dark, check its supply, its wires and its jumpers. If it works, it cannot be read: set the pins to %1=none</source>
        <translation>дисплей не отвечает. Если он не светится, проверьте питание, провода и перемычки. Если работает, значит, чтение невозможно: задайте в выводах %1=none</translation>
    </message>
    <message>
        <source>DB0 to DB3 are open. If the panel is wired with four data lines, choose the bus %1</source>
        <translation>линии DB0–DB3 не подключены. Если дисплей соединён четырьмя линиями данных, выберите шину %1</translation>
    </message>
    <message>
        <source>%1 is stuck low: look for a short to ground</source>
        <translation>на %1 всегда низкий уровень: ищите замыкание на землю</translation>
    </message>
    <message>
        <source>%1 is stuck high: look for a short to the supply</source>
        <translation>на %1 всегда высокий уровень: ищите замыкание на питание</translation>
    </message>
    <message>
        <source>%1 is open: check its wire and its solder joint</source>
        <translation>обрыв %1: проверьте провод и пайку</translation>
    </message>
    <message>
        <source>the panel answers, but wrongly. Check the module, the bus, the control lines and the order of the data lines</source>
        <translation>дисплей отвечает, но неверно. Проверьте модуль, шину, линии управления и порядок линий данных</translation>
    </message>
    <message>
        <source>the port is gone. Plug the board in again</source>
        <translation>порт пропал. Подключите плату снова</translation>
    </message>
    <message>
        <source>no bridge answers. Check that this is the board&apos;s port, and flash the bridge onto it</source>
        <translation>мост не отвечает. Убедитесь, что это порт платы, и прошейте в неё мост</translation>
    </message>
    <message>
        <source>the bridge has stopped answering. Check its cable</source>
        <translation>мост перестал отвечать. Проверьте кабель</translation>
    </message>
    <message>
        <source>the bridge speaks protocol %1, and this program protocol %2. Flash the bridge firmware that came with this program</source>
        <translation>мост использует протокол %1, а эта программа — %2. Запишите прошивку моста из комплекта этой программы</translation>
    </message>
    <message>
        <source>the bridge&apos;s board lacks one of the chosen pins. Choose others</source>
        <translation>на плате моста нет одного из выбранных выводов. Выберите другие</translation>
    </message>
    <message>
        <source>no panel: nothing acknowledges I2C address 0x%1. Check the pull-up resistors, the panel&apos;s supply and the address: a US2066 has 0x3C or 0x3D, and most backpacks 0x27 or 0x3F</source>
        <translation>дисплей не найден: адрес I2C 0x%1 никто не подтверждает. Проверьте подтягивающие резисторы, питание дисплея и адрес: у US2066 это 0x3C или 0x3D, у большинства адаптеров — 0x27 или 0x3F</translation>
    </message>
    <message>
        <source>the bridge mistook a request (status %1). Flash the bridge firmware that came with this program</source>
        <translation>мост не понял запрос (статус %1). Запишите прошивку моста из комплекта этой программы</translation>
    </message>
    <message>
        <source>the bridge keeps restarting. Check its supply, and for a short circuit</source>
        <translation>мост постоянно перезапускается. Проверьте питание и нет ли короткого замыкания</translation>
    </message>
    <message>
        <source>the bridge was reset</source>
        <translation>произошёл сброс моста</translation>
    </message>
    <message>
        <source>the panel has lost its contents, as after a loss of power</source>
        <translation>дисплей потерял содержимое, как после пропадания питания</translation>
    </message>
    <message>
        <source>%1, even after a fresh start. Check the wires; a loss of power will go unnoticed</source>
        <translation>%1, даже после перезапуска. Проверьте провода; пропадание питания останется незамеченным</translation>
    </message>
    <message>
        <source>this wiring cannot read from the panel, so judge it by the test screens</source>
        <translation>при этой схеме чтение с дисплея невозможно, поэтому судите по тестовым экранам</translation>
    </message>
    <message>
        <source>%1. Check the wires and the supply</source>
        <translation>%1. Проверьте провода и питание</translation>
    </message>
    <message>
        <source>there is no such port. Plug the board in, with a cable that carries data</source>
        <translation>такого порта нет. Подключите плату кабелем, который передаёт данные</translation>
    </message>
    <message>
        <source>this cannot be used as a serial port: %1</source>
        <translation>нельзя использовать как последовательный порт: %1</translation>
    </message>
    <message>
        <source>no permission to use the port. Join the group &quot;%1&quot;, then log in again</source>
        <translation>нет прав на доступ к порту. Добавьте себя в группу «%1» и войдите в систему заново</translation>
    </message>
    <message>
        <source>the port is busy. Close the program that has it, such as a serial monitor or another Dotcell</source>
        <translation>порт занят. Закройте программу, которая его использует, например монитор порта или другой Dotcell</translation>
    </message>
    <message>
        <source>Arduino clone (CH340)</source>
        <translation>Клон Arduino (CH340)</translation>
    </message>
    <message>
        <source>Arduino Nano, or another FT232</source>
        <translation>Arduino Nano или другая плата с FT232</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Последовательный порт</translation>
    </message>
    <message>
        <source>%1 address 0x%2 reads 0x%3 instead of 0x%4</source>
        <translation>по адресу %1 0x%2 считано 0x%3 вместо 0x%4</translation>
    </message>
    <message>
        <source>the panel&apos;s busy flag is stuck. Check the panel&apos;s supply and its wires, then switch it off and on</source>
        <translation>флаг занятости дисплея не сбрасывается. Проверьте питание и провода дисплея, затем выключите и включите его</translation>
    </message>
    <message>
        <source>Every dot should be on. If none is, turn the contrast.</source>
        <translation>Должны быть видны все точки. Если не видно ни одной, отрегулируйте контраст.</translation>
    </message>
    <message>
        <source>Every dot should be lit evenly. Do not leave this on for long: lit dots age.</source>
        <translation>Все точки должны гореть равномерно. Не оставляйте надолго: горящие точки стареют.</translation>
    </message>
    <message>
        <source>Each row should show its number at both ends, from 1 at the top, with the alphabet between. If rows are exchanged, switch the panel off and on. If they are shifted or missing, it is another module.</source>
        <translation>На обоих концах каждой строки должен быть её номер (верхняя — 1), а между ними алфавит. Если строки перепутаны, выключите и включите дисплей. Если они сдвинуты или пропали, это другой модуль.</translation>
    </message>
    <message>
        <source>The top row shows one of these. That is the panel&apos;s ROM.</source>
        <translation>В верхней строке виден один из этих вариантов. Это и есть ПЗУ дисплея.</translation>
    </message>
    <message>
        <source>The panel has all of these tables, and should show %1.</source>
        <translation>В дисплее есть все эти таблицы, и он должен показывать %1.</translation>
    </message>
    <message>
        <source>WS0010 English/Japanese</source>
        <translation>WS0010 английская/японская</translation>
    </message>
    <message>
        <source>WS0010 Western European 1</source>
        <translation>WS0010 зап.-европейская 1</translation>
    </message>
    <message>
        <source>WS0010 English/Russian</source>
        <translation>WS0010 английская/русская</translation>
    </message>
    <message>
        <source>WS0010 Western European 2</source>
        <translation>WS0010 зап.-европейская 2</translation>
    </message>
    <message>
        <source>US2066 ROM A</source>
        <translation>US2066 ROM A</translation>
    </message>
    <message>
        <source>US2066 ROM B</source>
        <translation>US2066 ROM B</translation>
    </message>
    <message>
        <source>US2066 ROM C</source>
        <translation>US2066 ROM C</translation>
    </message>
    <message>
        <source>HD44780 ROM A00</source>
        <translation>HD44780 ROM A00</translation>
    </message>
    <message>
        <source>HD44780 ROM A02</source>
        <translation>HD44780 ROM A02</translation>
    </message>
    <message>
        <source>the %1 has no %2 bus; it has %3</source>
        <translation>у %1 нет шины %2; есть: %3</translation>
    </message>
    <message>
        <source>. For the %1 version, give its full part number, whose suffix starts with %2</source>
        <translation>. Для версии с %1 укажите полный артикул, суффикс которого начинается с %2</translation>
    </message>
    <message>
        <source>the %1 has no font table %2; it has %3</source>
        <translation>у %1 нет таблицы символов %2; есть: %3</translation>
    </message>
    <message>
        <source>font table %1 is forbidden on the 4-bit bus %2, where it garbles the panel until power-off. Use an 8-bit bus or spi, or leave the table automatic: ws0010-ft00 and ws0010-ft10 work, and missing letters become custom glyphs</source>
        <translation>таблица символов %1 запрещена на 4-битной шине %2: она искажает изображение до выключения питания. Используйте 8-битную шину или spi либо оставьте автовыбор таблицы: ws0010-ft00 и ws0010-ft10 работают, а недостающие буквы станут глифами</translation>
    </message>
    <message>
        <source>the %1 is not rated for %2 V; it needs %3 V</source>
        <translation>модуль %1 не рассчитан на %2 В; ему нужно %3 В</translation>
    </message>
    <message>
        <source>0x%1 is no address of this panel; it can have %2</source>
        <translation>у этого дисплея не бывает адреса 0x%1; возможны: %2</translation>
    </message>
    <message>
        <source>the %1 has no %2 bus</source>
        <translation>у %1 нет шины %2</translation>
    </message>
    <message>
        <source>a dot must fit its pitch, and 5x8 dots must fit the cell pitch</source>
        <translation>точка должна умещаться в свой шаг, а 5x8 точек — в шаг ячейки</translation>
    </message>
    <message>
        <source>row %1, column %2 falls on address %3, which is missing or taken</source>
        <translation>строка %1, столбец %2 попадает на адрес %3, который не существует или занят</translation>
    </message>
    <message>
        <source>unknown module &quot;%1&quot;; known: %2</source>
        <translation>неизвестный модуль «%1»; известны: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no step; expected C, D, N, W or R</source>
        <translation>«%1» — не шаг; ожидалось C, D, N, W или R</translation>
    </message>
    <message>
        <source>R takes no value</source>
        <translation>R не принимает значения</translation>
    </message>
    <message>
        <source>W takes one whole number of microseconds</source>
        <translation>W принимает одно целое число микросекунд</translation>
    </message>
    <message>
        <source>N takes one hexadecimal digit</source>
        <translation>N принимает одну шестнадцатеричную цифру</translation>
    </message>
    <message>
        <source>%1 takes one hexadecimal byte, 00 to FF</source>
        <translation>%1 принимает один шестнадцатеричный байт, от 00 до FF</translation>
    </message>
    <message>
        <source>this line is too long to be a step</source>
        <translation>эта строка слишком длинна для шага</translation>
    </message>
    <message>
        <source>expected SIGNAL=PIN, where the %1 bus has %2</source>
        <translation>ожидалось SIGNAL=PIN; сигналы шины %1: %2</translation>
    </message>
    <message>
        <source>this bus cannot do without %1</source>
        <translation>эта шина не работает без %1</translation>
    </message>
    <message>
        <source>expected a backpack bit from 0 to 7</source>
        <translation>ожидался бит адаптера от 0 до 7</translation>
    </message>
    <message>
        <source>pins</source>
        <translation>выводы</translation>
    </message>
    <message>
        <source>%1 and %2 are both on pin %3</source>
        <translation>%1 и %2 назначены на один вывод %3</translation>
    </message>
    <message>
        <source>pins, &quot;%1&quot;</source>
        <translation>выводы, «%1»</translation>
    </message>
    <message>
        <source>leave open</source>
        <translation>не подключать</translation>
    </message>
    <message>
        <source>contrast trimmer</source>
        <translation>подстройка контраста</translation>
    </message>
    <message>
        <source>backlight +</source>
        <translation>подсветка +</translation>
    </message>
    <message>
        <source>backlight −</source>
        <translation>подсветка −</translation>
    </message>
    <message>
        <source>SDA in</source>
        <translation>вход SDA</translation>
    </message>
    <message>
        <source>SDA out</source>
        <translation>выход SDA</translation>
    </message>
    <message>
        <source>join to pin 8</source>
        <translation>к выводу 8</translation>
    </message>
    <message>
        <source>SJ1 shorted</source>
        <translation>SJ1 замкнута</translation>
    </message>
    <message>
        <source>SJ1 open, as shipped</source>
        <translation>SJ1 разомкнута, как с завода</translation>
    </message>
    <message>
        <source>PS to L</source>
        <translation>PS на L</translation>
    </message>
    <message>
        <source>PS to H</source>
        <translation>PS на H</translation>
    </message>
    <message>
        <source>SHL to H</source>
        <translation>SHL на H</translation>
    </message>
    <message>
        <source>J80 shorted, J68 open</source>
        <translation>J80 замкнута, J68 разомкнута</translation>
    </message>
    <message>
        <source>J68 shorted, J80 open</source>
        <translation>J68 замкнута, J80 разомкнута</translation>
    </message>
    <message>
        <source>CS open, JCS shorted</source>
        <translation>CS разомкнута, JCS замкнута</translation>
    </message>
    <message>
        <source>CS to L</source>
        <translation>CS на L</translation>
    </message>
    <message>
        <source>CS1 and CS2 open, JCS1 and JCS2 shorted</source>
        <translation>CS1 и CS2 разомкнуты, JCS1 и JCS2 замкнуты</translation>
    </message>
    <message>
        <source>CS1 to L, CS2 to H</source>
        <translation>CS1 на L, CS2 на H</translation>
    </message>
    <message>
        <source>all as shipped</source>
        <translation>все как с завода</translation>
    </message>
    <message>
        <source>The board&apos;s 5 V signals can destroy a 3.3 V panel. Put a level shifter in every line, and feed the panel 3.3 V.</source>
        <translation>Сигналы 5 В с платы могут сжечь дисплей на 3,3 В. Поставьте преобразователь уровней в каждую линию и питайте дисплей от 3,3 В.</translation>
    </message>
    <message>
        <source>3.3 V logic is too low for a panel at 5 V, whose answers can also damage the board. Put a level shifter in every line.</source>
        <translation>Уровней 3,3 В мало для дисплея на 5 В, а его ответы могут повредить плату. Поставьте преобразователь уровней в каждую линию.</translation>
    </message>
    <message>
        <source>This module ships set for 3.3 V, and 5 V destroys it unless its jumper SJ1 is shorted and pin 2 left open.</source>
        <translation>С завода этот модуль настроен на 3,3 В: от 5 В он сгорит, если не замкнуть перемычку SJ1 и не оставить вывод 2 неподключённым.</translation>
    </message>
    <message>
        <source>Pins 3, 15 and 16 must stay open. An LCD&apos;s socket or backpack puts voltages on them.</source>
        <translation>Выводы 3, 15 и 16 подключать нельзя. Разъём или адаптер для ЖК-дисплея подаёт на них напряжение.</translation>
    </message>
    <message>
        <source>/CS is pin 15 here, not 16 as on the two-row modules.</source>
        <translation>Здесь /CS — вывод 15, а не 16, как у двухстрочных модулей.</translation>
    </message>
    <message>
        <source>/CS is pin 16 here, not 15 as on the four-row module.</source>
        <translation>Здесь /CS — вывод 16, а не 15, как у четырёхстрочного модуля.</translation>
    </message>
    <message>
        <source>Pins 3, 15 and 16 are as on most LCDs. Check them, and whether the backlight needs a resistor.</source>
        <translation>Выводы 3, 15 и 16 показаны как у большинства ЖК-дисплеев. Проверьте их и выясните, нужен ли подсветке резистор.</translation>
    </message>
    <message>
        <source>Set the backpack to address 0x%1. If it has no pull-up resistors on SDA and SCL, add them.</source>
        <translation>Задайте адаптеру адрес 0x%1. Если на SDA и SCL у него нет подтягивающих резисторов, добавьте их.</translation>
    </message>
    <message>
        <source>This module&apos;s pin numbers and straps are not known here. Take them from its datasheet.</source>
        <translation>Номера выводов и перемычки этого модуля программе неизвестны. Возьмите их из его документации.</translation>
    </message>
    <message>
        <source>A board&apos;s own 3.3 V pin may be too weak to light the panel.</source>
        <translation>Тока вывода 3,3 В на плате может не хватить для дисплея.</translation>
    </message>
    <message>
        <source>the US2066&apos;s I2C is for 3.3 V only. Set the supply to 3.3 V, or choose another bus</source>
        <translation>I2C у US2066 работает только при 3,3 В. Задайте питание 3,3 В или выберите другую шину</translation>
    </message>
    <message>
        <source>text follows a cell&apos;s closing quote; a quote within a cell is written twice</source>
        <translation>после закрывающей кавычки ячейки идёт текст; кавычка внутри ячейки пишется дважды</translation>
    </message>
    <message>
        <source>a quote opens a cell here and is never closed; is the file cut short?</source>
        <translation>кавычка открывает здесь ячейку и не закрывается; возможно, файл оборван</translation>
    </message>
    <message>
        <source>there is no encoding &quot;%1&quot;</source>
        <translation>кодировки «%1» нет</translation>
    </message>
    <message>
        <source>the file is marked as Unicode, but a character here is damaged or cut short</source>
        <translation>файл помечен как Юникод, но символ здесь повреждён или оборван</translation>
    </message>
    <message>
        <source>this is not %1 text; name the file&apos;s encoding (--encoding windows-1252, for example), or save it as UTF-8</source>
        <translation>это не текст в %1; укажите кодировку файла (например, --encoding windows-1252) или сохраните его в UTF-8</translation>
    </message>
    <message>
        <source>a zero byte is no text; if the file is UTF-16, name that encoding (--encoding UTF-16LE)</source>
        <translation>нулевой байт — не текст; если файл в UTF-16, укажите эту кодировку (--encoding UTF-16LE)</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>это папка, а не файл</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>не удаётся прочитать: %1</translation>
    </message>
    <message>
        <source>this is not UTF-8 text; save the file as UTF-8</source>
        <translation>это не текст в UTF-8; сохраните файл в UTF-8</translation>
    </message>
    <message>
        <source>the file is larger than %1 MiB</source>
        <translation>файл больше %1 МиБ</translation>
    </message>
    <message>
        <source>an escape here gives only half of a character</source>
        <translation>escape-последовательность даёт здесь лишь половину символа</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>ожидалось целое число от %1 до %2</translation>
    </message>
    <message>
        <source>expected a hexadecimal byte in quotes, such as &quot;3C&quot;</source>
        <translation>ожидался шестнадцатеричный байт в кавычках, например &quot;3C&quot;</translation>
    </message>
    <message>
        <source>expected true or false</source>
        <translation>ожидалось true или false</translation>
    </message>
    <message>
        <source>expected text in quotes</source>
        <translation>ожидался текст в кавычках</translation>
    </message>
    <message>
        <source>expected one of these, in quotes: %1</source>
        <translation>ожидалось одно из значений в кавычках: %1</translation>
    </message>
    <message>
        <source>expected an object in { }</source>
        <translation>ожидался объект в { }</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is missing</source>
        <translation>нет ключа «%1»</translation>
    </message>
    <message>
        <source>unknown key; known here: %1</source>
        <translation>неизвестный ключ; здесь допустимы: %1</translation>
    </message>
    <message>
        <source>a backslash in a text is written twice</source>
        <translation>обратная косая черта в тексте пишется дважды</translation>
    </message>
    <message>
        <source>a text is not closed by a quote on its line</source>
        <translation>текст не закрыт кавычкой в своей строке</translation>
    </message>
    <message>
        <source>lists and objects nest at most %1 deep</source>
        <translation>вложенность списков и объектов не больше %1</translation>
    </message>
    <message>
        <source>no comma may follow the last item</source>
        <translation>после последнего элемента не должно быть запятой</translation>
    </message>
    <message>
        <source>a comma or a colon is missing</source>
        <translation>пропущена запятая или двоеточие</translation>
    </message>
    <message>
        <source>JSON has no comments</source>
        <translation>в JSON не бывает комментариев</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands outside a text; quotes and spaces must be the plain ones</source>
        <translation>«%1» стоит вне текста; допустимы только прямые двойные кавычки и обычные пробелы</translation>
    </message>
    <message>
        <source>the file ends before all brackets are closed; is it cut short?</source>
        <translation>файл кончается раньше, чем закрыты все скобки; он обрезан?</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>файл пуст</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <translation>некорректный JSON: %1</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is given twice</source>
        <translation>ключ «%1» указан дважды</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>отменено</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>строка %1</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <comment>a stand-in for a character</comment>
        <translation>%1 вместо %2</translation>
    </message>
    <message>
        <source>%1

Check the module, bus and signals above.</source>
        <translation>%1

Проверьте модуль, шину и сигналы выше.</translation>
    </message>
    <message>
        <source>Design &gt; Hardware</source>
        <translation>Проект &gt; Оборудование</translation>
    </message>
    <message>
        <source>its channels are those of the %1 bus, so it was read as that</source>
        <translation>её каналы соответствуют шине %1, поэтому она прочитана как эта шина</translation>
    </message>
    <message>
        <source>it writes beyond the %1 x %2 cells of the %3, so the screens are cut (characters left out of one screen: %4); if it was recorded on a larger module, choose that one (--module)</source>
        <translation>она пишет за пределы %1 x %2 ячеек модуля %3, поэтому экраны обрезаны (пропущено символов на одном экране: %4); если она сделана на модуле большего размера, выберите его (--module)</translation>
    </message>
    <message>
        <source>the margin around it was left out</source>
        <translation>поля вокруг него отброшены</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>он пуст</translation>
    </message>
    <message>
        <source>the program fills in its rows as it runs</source>
        <translation>программа заполняет его строки во время работы</translation>
    </message>
    <message>
        <source>the screen&apos;s name &quot;%1&quot; has lost characters to a code page; save the table as UTF-8</source>
        <translation>имя экрана &quot;%1&quot; потеряло символы из-за кодовой страницы; сохраните таблицу в UTF-8</translation>
    </message>
    <message>
        <source>expected rows parted by commas, or a JSON list of texts</source>
        <translation>ожидались строки через запятую или JSON-список текстов</translation>
    </message>
    <message>
        <source>the gif of a scenario shows all of it, so it takes no --at or --duration</source>
        <translation>gif показывает сценарий целиком, поэтому --at и --duration не применяются</translation>
    </message>
    <message>
        <source>a prototype is played in the browser, so it takes no --scenario, --event or --at</source>
        <translation>прототип работает в браузере, поэтому --scenario, --event и --at не применяются</translation>
    </message>
    <message>
        <source>Lists what several screens have in common screen by screen, and every missing translation</source>
        <translation>Перечисляет общие замечания для каждого экрана отдельно и все недостающие переводы</translation>
    </message>
    <message>
        <source>%1; the suffix of -o unless told. A pdf is the hand-over sheet, and html a playable prototype</source>
        <translation>%1; по умолчанию — расширение из -o. pdf — лист передачи, html — интерактивный прототип</translation>
    </message>
    <message>
        <source>expected NAME=VALUE, or events: %1</source>
        <translation>ожидалось NAME=VALUE или события: %1</translation>
    </message>
    <message>
        <source>Image: scales it to so many cells, as in 4x2; 4x or x2 leaves one side open</source>
        <translation>Изображение: размер в ячейках, например 4x2; 4x или x2 задаёт только одну сторону</translation>
    </message>
    <message>
        <source>--size takes columns and rows from 1x1 to %1x%2, not &quot;%3&quot;</source>
        <translation>--size принимает столбцы и строки от 1x1 до %1x%2, а не «%3»</translation>
    </message>
    <message>
        <source>give --size or --scale, not both</source>
        <translation>укажите либо --size, либо --scale</translation>
    </message>
    <message>
        <source>Stays, takes events and NAME=VALUE lines from standard input, and prints calls and changes</source>
        <translation>Продолжает работу: читает события и строки NAME=VALUE со стандартного ввода, выводит вызовы и изменения</translation>
    </message>
    <message>
        <source>Plays this scenario of the design first</source>
        <translation>Сначала выполняет этот сценарий проекта</translation>
    </message>
    <message>
        <source>Plays on by up, down, ok, back, timeout, cw, ccw or one of the design&apos;s; repeatable</source>
        <translation>Отправляет up, down, ok, back, timeout, cw, ccw или событие проекта; можно повторять</translation>
    </message>
    <message>
        <source>warning: step %1 of the scenario fails; `dotcell test` shows how</source>
        <translation>предупреждение: шаг %1 сценария не проходит; подробности покажет `dotcell test`</translation>
    </message>
    <message>
        <source>the design has no scenarios</source>
        <translation>в проекте нет сценариев</translation>
    </message>
    <message>
        <source>there is no scenario &quot;%1&quot;; the design has &quot;%2&quot;</source>
        <translation>сценария «%1» нет; в проекте есть «%2»</translation>
    </message>
    <message>
        <source>passed: %1</source>
        <translation>пройден: %1</translation>
    </message>
    <message>
        <source>FAILED: %1</source>
        <translation>НЕ ПРОЙДЕН: %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>шаг %1</translation>
    </message>
    <message>
        <source>Scenarios: %1. Failed: %2.
</source>
        <translation>Сценариев: %1. Не пройдено: %2.
</translation>
    </message>
    <message>
        <source>Plays the design&apos;s scenarios, and shows where they fail.</source>
        <translation>Выполняет сценарии проекта и показывает, где они не проходят.</translation>
    </message>
    <message>
        <source>Plays only this one; repeatable</source>
        <translation>Выполняет только этот; можно повторять</translation>
    </message>
    <message>
        <source>one of --for, --template and --data is required</source>
        <translation>требуется --for, --template или --data</translation>
    </message>
    <message>
        <source>A Mustache template of your own, instead of --for</source>
        <translation>Собственный шаблон Mustache вместо --for</translation>
    </message>
    <message>
        <source>Prints what a template is given, as JSON</source>
        <translation>Выводит в JSON данные, которые получает шаблон</translation>
    </message>
    <message>
        <source>Only the screen&apos;s glyphs, and the code that loads them</source>
        <translation>Только глифы экрана и код их загрузки</translation>
    </message>
    <message>
        <source>Only this glyph of the design, with every frame; repeatable</source>
        <translation>Только этот глиф проекта со всеми кадрами; можно повторять</translation>
    </message>
    <message>
        <source>Gives a screen or glyphs as a few lines for a display library.</source>
        <translation>Выводит экран или глифы как фрагмент кода для библиотеки дисплея.</translation>
    </message>
    <message>
        <source>No link leads to or from this screen, and nothing on it moves.</source>
        <translation>Переходов на этот экран и с него нет, и на нём ничто не движется.</translation>
    </message>
    <message>
        <source>Something shows here in another state. Double-click to see it.</source>
        <translation>В другом состоянии здесь что-то показано. Дважды щёлкните, чтобы увидеть.</translation>
    </message>
    <message>
        <source>This is a component. Double-click it to edit it for all screens.</source>
        <translation>Это компонент. Дважды щёлкните, чтобы изменить его на всех экранах.</translation>
    </message>
    <message>
        <source>Ctrl+Delete deletes the whole element.</source>
        <translation>Ctrl+Delete удаляет весь элемент.</translation>
    </message>
    <message>
        <source>Type the rows here; Enter starts the next. The inspector adds settings and submenus.</source>
        <translation>Вводите строки здесь; Enter начинает следующую. Настройки и подменю добавляются в инспекторе.</translation>
    </message>
    <message>
        <source>Make One of the Selection</source>
        <translation>Создать из выделенного</translation>
    </message>
    <message>
        <source>New Component</source>
        <translation>Новый компонент</translation>
    </message>
    <message>
        <source>Component being edited</source>
        <translation>Изменяемый компонент</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Состояния</translation>
    </message>
    <message>
        <source>Back to the Screen</source>
        <translation>Назад к экрану</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>The looks that conditions give this screen.</source>
        <translation>Как выглядит этот экран при разных условиях.</translation>
    </message>
    <message>
        <source>Editing “%1”, which is on: %2</source>
        <translation>Правка «%1»; используется: %2</translation>
    </message>
    <message>
        <source>Glyphs to type</source>
        <translation>Глифы для ввода</translation>
    </message>
    <message>
        <source>%1 should be %2 and is %3</source>
        <translation>%1: ожидалось %2, получено %3</translation>
    </message>
    <message>
        <source>the whole design</source>
        <translation>весь проект</translation>
    </message>
    <message>
        <source>Select the elements that screens are to share.</source>
        <translation>Выделите элементы, которые будут общими для экранов.</translation>
    </message>
    <message>
        <source>Make Component</source>
        <translation>Создание компонента</translation>
    </message>
    <message>
        <source>“%1” is now under Component, above the panel, to put on other screens.</source>
        <translation>«%1» теперь в меню «Компонент» над дисплеем: его можно ставить на другие экраны.</translation>
    </message>
    <message>
        <source>A component cannot hold itself.</source>
        <translation>Компонент не может содержать сам себя.</translation>
    </message>
    <message>
        <source>Detach Component</source>
        <translation>Отсоединение компонента</translation>
    </message>
    <message>
        <source>To edit a component within another, put it on a screen by itself.</source>
        <translation>Чтобы изменить вложенный компонент, поместите его на экран отдельно.</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Новая строка</translation>
    </message>
    <message>
        <source>Change Row</source>
        <translation>Изменение строки</translation>
    </message>
    <message>
        <source>Move Row</source>
        <translation>Перемещение строки</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Удалить строку</translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation>Ничего не скопировано.</translation>
    </message>
    <message>
        <source>The code for %1 is on the clipboard.</source>
        <translation>Код для %1 скопирован в буфер обмена.</translation>
    </message>
    <message>
        <source>Copy Scr&amp;een as</source>
        <translation>Ко&amp;пировать экран как</translation>
    </message>
    <message>
        <source>Copy as</source>
        <translation>Копировать как</translation>
    </message>
    <message>
        <source>Name the folder to export to.</source>
        <translation>Укажите папку для экспорта.</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Открыть папку</translation>
    </message>
    <message>
        <source>The prototype was not saved.</source>
        <translation>Прототип не сохранён.</translation>
    </message>
    <message>
        <source>Next unreachable screen</source>
        <translation>Следующий недостижимый экран</translation>
    </message>
    <message>
        <source>Unreachable: %1</source>
        <translation>Недостижимых: %1</translation>
    </message>
    <message>
        <source>Next dead end</source>
        <translation>Следующий тупик</translation>
    </message>
    <message>
        <source>Dead ends: %1</source>
        <translation>Тупиков: %1</translation>
    </message>
    <message>
        <source>Tidy the Map</source>
        <translation>Упорядочить карту</translation>
    </message>
    <message>
        <source>Zoom Out of the Map</source>
        <translation>Уменьшить карту</translation>
    </message>
    <message>
        <source>Zoom into the Map</source>
        <translation>Увеличить карту</translation>
    </message>
    <message>
        <source>Show the Whole Map</source>
        <translation>Показать всю карту</translation>
    </message>
    <message>
        <source>Find a screen or row</source>
        <translation>Найти экран или строку</translation>
    </message>
    <message>
        <source>Flow &amp;Map</source>
        <translation>&amp;Карта экранов</translation>
    </message>
    <message>
        <source>Canvas Beside the Map</source>
        <translation>Холст рядом с картой</translation>
    </message>
    <message>
        <source>With Canvas</source>
        <translation>С холстом</translation>
    </message>
    <message>
        <source>Drag from a screen&apos;s + or from a menu row to link it, or into empty space for a new screen.</source>
        <translation>Тяните от «+» экрана или от строки меню, чтобы создать переход, а на пустое место — новый экран.</translation>
    </message>
    <message>
        <source>Key of the link</source>
        <translation>Клавиша перехода</translation>
    </message>
    <message>
        <source>Kind of link</source>
        <translation>Вид перехода</translation>
    </message>
    <message>
        <source>Screen of the link</source>
        <translation>Экран перехода</translation>
    </message>
    <message>
        <source>Condition of the link</source>
        <translation>Условие перехода</translation>
    </message>
    <message>
        <source>opens</source>
        <translation>открывает</translation>
    </message>
    <message>
        <source>Above this screen, to which Back then returns</source>
        <translation>Поверх этого экрана; «Назад» вернёт на него</translation>
    </message>
    <message>
        <source>goes to</source>
        <translation>ведёт на</translation>
    </message>
    <message>
        <source>In place of this screen</source>
        <translation>Вместо этого экрана</translation>
    </message>
    <message>
        <source>goes back</source>
        <translation>возвращает</translation>
    </message>
    <message>
        <source>To the screen from which this one was opened</source>
        <translation>На экран, с которого был открыт этот</translation>
    </message>
    <message>
        <source>Delete Link</source>
        <translation>Удалить переход</translation>
    </message>
    <message>
        <source>New Key…</source>
        <translation>Новая клавиша…</translation>
    </message>
    <message>
        <source>Name of the key</source>
        <translation>Имя клавиши</translation>
    </message>
    <message>
        <source>The key was not added.</source>
        <translation>Клавиша не добавлена.</translation>
    </message>
    <message>
        <source>when</source>
        <translation>если</translation>
    </message>
    <message>
        <source>Link Screens</source>
        <translation>Создание перехода</translation>
    </message>
    <message>
        <source>Change Link</source>
        <translation>Изменение перехода</translation>
    </message>
    <message>
        <source>Change Condition</source>
        <translation>Изменение условия</translation>
    </message>
    <message>
        <source>Every key has a use on “%1” already.</source>
        <translation>На экране «%1» все клавиши уже заняты.</translation>
    </message>
    <message>
        <source>Add Linked Screen</source>
        <translation>Добавление связанного экрана</translation>
    </message>
    <message>
        <source>Name of the screen</source>
        <translation>Имя экрана</translation>
    </message>
    <message>
        <source>The screen was not renamed.</source>
        <translation>Экран не переименован.</translation>
    </message>
    <message>
        <source>&amp;Delete Link</source>
        <translation>&amp;Удалить переход</translation>
    </message>
    <message>
        <source>New &amp;Linked Screen</source>
        <translation>Новый &amp;связанный экран</translation>
    </message>
    <message>
        <source>&amp;Tidy the Map</source>
        <translation>Упорядочить &amp;карту</translation>
    </message>
    <message>
        <source>&amp;Rename Screen…</source>
        <translation>&amp;Переименовать экран…</translation>
    </message>
    <message>
        <source>Make It the &amp;First Screen</source>
        <translation>Сделать пер&amp;вым экраном</translation>
    </message>
    <message>
        <source>Place It &amp;Automatically</source>
        <translation>Разместить &amp;автоматически</translation>
    </message>
    <message>
        <source>Move on the Map</source>
        <translation>Перемещение на карте</translation>
    </message>
    <message>
        <source>Map of the screens</source>
        <translation>Карта экранов</translation>
    </message>
    <message>
        <source>There is no such screen.</source>
        <translation>Такого экрана нет.</translation>
    </message>
    <message>
        <source>Drag to a screen to link it, or into empty space for a new one.</source>
        <translation>Тяните к экрану, чтобы создать переход, или на пустое место, чтобы создать новый экран.</translation>
    </message>
    <message>
        <source>Shown %1</source>
        <translation>Показывается, %1</translation>
    </message>
    <message>
        <source>Edits %1: %2</source>
        <translation>Изменяет %1: %2</translation>
    </message>
    <message>
        <source>No way leads here from the first screen, so only the firmware can show it.</source>
        <translation>С первого экрана сюда не попасть, показать его может только прошивка.</translation>
    </message>
    <message>
        <source>A user can get here, and then no key leads away.</source>
        <translation>Пользователь может сюда попасть, но ни одна клавиша отсюда не выводит.</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>Новый экран</translation>
    </message>
    <message>
        <source>Smaller Dots</source>
        <translation>Точки мельче</translation>
    </message>
    <message>
        <source>Larger Dots</source>
        <translation>Точки крупнее</translation>
    </message>
    <message>
        <source>Show the Whole Glyph</source>
        <translation>Показать весь глиф</translation>
    </message>
    <message>
        <source>Drag from one end to the other. The right button erases.</source>
        <translation>Тяните от одного конца до другого. Правая кнопка стирает.</translation>
    </message>
    <message>
        <source>Start on a lit dot, or use the right button, to erase. The arrows and Space draw too.</source>
        <translation>Чтобы стирать, начните с горящей точки или нажмите правую кнопку. Рисовать можно и стрелками с пробелом.</translation>
    </message>
    <message>
        <source>Lights a dark area, or erases a lit one.</source>
        <translation>Зажигает тёмную область или гасит горящую.</translation>
    </message>
    <message>
        <source>Drag around dots, then drag them or use the arrows. With Ctrl, a copy moves.</source>
        <translation>Обведите точки и двигайте их мышью или стрелками. С Ctrl перемещается копия.</translation>
    </message>
    <message>
        <source>Slots of the glyph</source>
        <translation>Слоты глифа</translation>
    </message>
    <message>
        <source>The slots that this glyph takes. Equal cells share one, and blank cells take none.</source>
        <translation>Слоты, которые занимает глиф. Одинаковые ячейки делят один слот, пустым он не нужен.</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Ячейки</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Линия</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Прямоугольник</translation>
    </message>
    <message>
        <source>Filled Rectangle</source>
        <translation>Залитый прямоугольник</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Заливка</translation>
    </message>
    <message>
        <source>Select and Move</source>
        <translation>Выделить и переместить</translation>
    </message>
    <message>
        <source>Move Dots</source>
        <translation>Перемещение точек</translation>
    </message>
    <message>
        <source>No icon matches. Try an English word such as water, coffee, battery, arrow or animated.</source>
        <translation>Значков не найдено. Попробуйте слово на английском: water, coffee, battery, arrow или animated.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Предупреждение</translation>
    </message>
    <message>
        <source>Scales the image to this size. It keeps its shape.</source>
        <translation>Масштабирует изображение до этого размера, сохраняя пропорции.</translation>
    </message>
    <message>
        <source>What the keys do on every screen</source>
        <translation>Клавиши на всех экранах</translation>
    </message>
    <message>
        <source>The product&apos;s own keys</source>
        <translation>Свои клавиши устройства</translation>
    </message>
    <message>
        <source>When no key is pressed</source>
        <translation>Когда клавиши не нажимают</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Компоненты</translation>
    </message>
    <message>
        <source>Own keys</source>
        <translation>Свои клавиши</translation>
    </message>
    <message>
        <source>Beside up, down, OK, back and the knob.</source>
        <translation>Помимо «Вверх», «Вниз», «ОК», «Назад» и энкодера.</translation>
    </message>
    <message>
        <source>Delete Key</source>
        <translation>Удалить клавишу</translation>
    </message>
    <message>
        <source>Elements that several screens share.</source>
        <translation>Элементы, общие для нескольких экранов.</translation>
    </message>
    <message>
        <source>Delete Component</source>
        <translation>Удалить компонент</translation>
    </message>
    <message>
        <source>Name of the component</source>
        <translation>Имя компонента</translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation>Вид строки</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Edit in Place</source>
        <translation>Изменить</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>Отсоединить</translation>
    </message>
    <message>
        <source>Changes it on every screen that has it.</source>
        <translation>Изменяет его на всех экранах, где он есть.</translation>
    </message>
    <message>
        <source>Gives this screen its own copy of the elements.</source>
        <translation>Даёт этому экрану собственную копию элементов.</translation>
    </message>
    <message>
        <source>Place and look</source>
        <translation>Положение и вид</translation>
    </message>
    <message>
        <source>This Screen</source>
        <translation>Этот экран</translation>
    </message>
    <message>
        <source>Whole Design</source>
        <translation>Весь проект</translation>
    </message>
    <message>
        <source>one to a line</source>
        <translation>по одной в строке</translation>
    </message>
    <message>
        <source>Without options, a choice shows its variable&apos;s labels.</source>
        <translation>Без вариантов выбор показывает надписи своей переменной.</translation>
    </message>
    <message>
        <source>Variable&apos;s unit</source>
        <translation>Из переменной</translation>
    </message>
    <message>
        <source>only by a link</source>
        <translation>только по переходу</translation>
    </message>
    <message>
        <source>always</source>
        <translation>всегда</translation>
    </message>
    <message>
        <source>A setting that the user turns up and down.</source>
        <translation>Настройка, которую пользователь увеличивает и уменьшает.</translation>
    </message>
    <message>
        <source>A setting that OK switches on and off.</source>
        <translation>Настройка, которую ОК включает и выключает.</translation>
    </message>
    <message>
        <source>A setting with a label for each value.</source>
        <translation>Настройка с надписью для каждого значения.</translation>
    </message>
    <message>
        <source>A time that the user sets part by part.</source>
        <translation>Время, которое пользователь задаёт по частям.</translation>
    </message>
    <message>
        <source>A text that the user enters letter by letter.</source>
        <translation>Текст, который пользователь вводит по буквам.</translation>
    </message>
    <message>
        <source>Lets the user pick the design&apos;s language.</source>
        <translation>Позволяет пользователю выбрать язык проекта.</translation>
    </message>
    <message>
        <source>Shows a value from the firmware.</source>
        <translation>Показывает значение из прошивки.</translation>
    </message>
    <message>
        <source>Opens a new screen with a menu of its own.</source>
        <translation>Открывает новый экран со своим меню.</translation>
    </message>
    <message>
        <source>Tells the firmware to do something.</source>
        <translation>Даёт прошивке команду.</translation>
    </message>
    <message>
        <source>Label only</source>
        <translation>Только надпись</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Переключатель</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Показание</translation>
    </message>
    <message>
        <source>Submenu</source>
        <translation>Подменю</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Действие</translation>
    </message>
    <message>
        <source>Move Row Up</source>
        <translation>Строку выше</translation>
    </message>
    <message>
        <source>Move Row Down</source>
        <translation>Строку ниже</translation>
    </message>
    <message>
        <source>Add Row: %1</source>
        <translation>Добавление строки: %1</translation>
    </message>
    <message>
        <source>What the keys do</source>
        <translation>Действия клавиш</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>The rows, with | between them.</source>
        <translation>Строки, разделённые знаком |.</translation>
    </message>
    <message>
        <source>No variables yet. A number, a bar or a menu&apos;s row brings its own.</source>
        <translation>Переменных пока нет. Число, шкала или строка меню создаёт свою.</translation>
    </message>
    <message>
        <source>Delete Unused Variables</source>
        <translation>Удалить неиспользуемые переменные</translation>
    </message>
    <message>
        <source>Every variable is used.</source>
        <translation>Все переменные используются.</translation>
    </message>
    <message>
        <source>Deleted: %1</source>
        <translation>Удалено: %1</translation>
    </message>
    <message>
        <source>A variable is a value that your firmware sets or your user edits. Its range is what the checks try, and its sample is what the canvas shows.</source>
        <translation>Переменная — это значение, которое задаёт прошивка или меняет пользователь. Проверки перебирают её диапазон, а холст показывает образец.</translation>
    </message>
    <message>
        <source>Name of the variable</source>
        <translation>Имя переменной</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Десятичный знак</translation>
    </message>
    <message>
        <source>%1: unit</source>
        <translation>%1: единица</translation>
    </message>
    <message>
        <source>%1: label %2</source>
        <translation>%1: надпись %2</translation>
    </message>
    <message>
        <source>A name, or a code such as pt-BR</source>
        <translation>Название или код, например pt-BR</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Языки</translation>
    </message>
    <message>
        <source>The design has this language already, or it is no name or code.</source>
        <translation>Этот язык уже есть в проекте, либо это не название и не код.</translation>
    </message>
    <message>
        <source>Your own code “%1”</source>
        <translation>Свой код «%1»</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Переименовать %1</translation>
    </message>
    <message>
        <source>this text has no translation yet</source>
        <translation>этот текст ещё не переведён</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>Search texts</source>
        <translation>Поиск текстов</translation>
    </message>
    <message>
        <source>Texts to list</source>
        <translation>Какие тексты показывать</translation>
    </message>
    <message>
        <source>With words</source>
        <translation>Со словами</translation>
    </message>
    <message>
        <source>All texts</source>
        <translation>Все тексты</translation>
    </message>
    <message>
        <source>Texts without a letter, and those that all languages share, need no translation.</source>
        <translation>Тексты без букв и общие для всех языков переводить не нужно.</translation>
    </message>
    <message>
        <source>Join equal</source>
        <translation>Без повторов</translation>
    </message>
    <message>
        <source>A text that stands in several places gets one row, and is translated once.</source>
        <translation>Текст, который стоит в нескольких местах, занимает одну строку и переводится один раз.</translation>
    </message>
    <message>
        <source>No text to list. Those that you type on a screen appear here, with a column for each language.</source>
        <translation>Текстов нет. Здесь появляются тексты, введённые на экранах, по столбцу на каждый язык.</translation>
    </message>
    <message>
        <source>Let Time Pass</source>
        <translation>Промотать</translation>
    </message>
    <message>
        <source>Skips ahead to a timeout or an idle rule.</source>
        <translation>Проматывает время до тайм-аута или правила простоя.</translation>
    </message>
    <message>
        <source>%1: the screen&apos;s timeout</source>
        <translation>%1: тайм-аут экрана</translation>
    </message>
    <message>
        <source>%1: idle</source>
        <translation>%1: простой</translation>
    </message>
    <message>
        <source>%1: dimmed</source>
        <translation>%1: тусклее</translation>
    </message>
    <message>
        <source>%1: blank</source>
        <translation>%1: гашение</translation>
    </message>
    <message>
        <source>The %1 key, in play mode</source>
        <translation>Клавиша %1 при симуляции</translation>
    </message>
    <message>
        <source>Knob</source>
        <translation>Энкодер</translation>
    </message>
    <message>
        <source>Turn it with the wheel, by dragging, or with the Left and Right keys.
A click is OK, and a long one is Back.</source>
        <translation>Вращайте колесом, перетаскиванием или клавишами «Влево» и «Вправо».
Щелчок — «ОК», долгое нажатие — «Назад».</translation>
    </message>
    <message>
        <source>call %1</source>
        <translation>вызов %1</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Журнал</translation>
    </message>
    <message>
        <source>What the firmware would hear: calls, and values that the user changes.</source>
        <translation>Что получила бы прошивка: вызовы и значения, изменённые пользователем.</translation>
    </message>
    <message>
        <source>Play from the First Screen</source>
        <translation>Запустить с первого экрана</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>Also the variables that do not matter on this screen.</source>
        <translation>Также переменные, которые не влияют на этот экран.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>This screen shows and tests no variable.</source>
        <translation>Этот экран не показывает и не проверяет переменных.</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>сценарий %1</translation>
    </message>
    <message>
        <source>component %1</source>
        <translation>компонент %1</translation>
    </message>
    <message>
        <source>variable %1</source>
        <translation>переменная %1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>язык: %1</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Примечаний: %1</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Ошибка</translation>
    </message>
    <message>
        <source>Recording. Use the product&apos;s keys and change values; Stop Recording keeps it.</source>
        <translation>Идёт запись. Нажимайте клавиши устройства и меняйте значения; «Завершить» сохранит её.</translation>
    </message>
    <message>
        <source>Record Scenario</source>
        <translation>Запись сценария</translation>
    </message>
    <message>
        <source>Recorded “%1”. It is played again after every edit, and shows in Problems if it fails.</source>
        <translation>Сценарий «%1» записан. Он выполняется после каждой правки и при сбое появляется в «Проблемах».</translation>
    </message>
    <message>
        <source>“%1” fails here, at step %2.</source>
        <translation>«%1» не проходит здесь, на шаге %2.</translation>
    </message>
    <message>
        <source>“%1” passes.</source>
        <translation>«%1» пройден.</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Сценарии</translation>
    </message>
    <message>
        <source>New Scenario</source>
        <translation>Новый сценарий</translation>
    </message>
    <message>
        <source>No scenarios yet.</source>
        <translation>Сценариев пока нет.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Шаги</translation>
    </message>
    <message>
        <source>Press Record and use the product. The scenario is then played after every edit, and tells you when the design no longer does the same.</source>
        <translation>Нажмите «Запись» и поработайте с устройством. Сценарий будет выполняться после каждой правки и сообщит, если проект поведёт себя иначе.</translation>
    </message>
    <message>
        <source>Why it fails</source>
        <translation>Причина сбоя</translation>
    </message>
    <message>
        <source>Add Scenario</source>
        <translation>Добавление сценария</translation>
    </message>
    <message>
        <source>Delete Scenario</source>
        <translation>Удалить сценарий</translation>
    </message>
    <message>
        <source>Change Step</source>
        <translation>Изменение шага</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Запись</translation>
    </message>
    <message>
        <source>Expect This</source>
        <translation>Ожидать это</translation>
    </message>
    <message>
        <source>The scenario will check what the panel shows now. It always checks its end.</source>
        <translation>Сценарий проверит то, что сейчас на дисплее. Итог он проверяет всегда.</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Повтор</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Принять</translation>
    </message>
    <message>
        <source>Accept Outcome</source>
        <translation>Принятие результата</translation>
    </message>
    <message>
        <source>The design is right: expect what it does now.</source>
        <translation>Проект верен: ожидать его нынешнее поведение.</translation>
    </message>
    <message>
        <source>Move Step Up</source>
        <translation>Шаг выше</translation>
    </message>
    <message>
        <source>Move Step Down</source>
        <translation>Шаг ниже</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>Удалить шаг</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>Новый шаг</translation>
    </message>
    <message>
        <source>Press Keys</source>
        <translation>Нажать клавиши</translation>
    </message>
    <message>
        <source>Set Values</source>
        <translation>Задать значения</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>Ожидать</translation>
    </message>
    <message>
        <source>Stop Recording</source>
        <translation>Завершить</translation>
    </message>
    <message>
        <source>Stop Replay</source>
        <translation>Остановить</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>Перемещение шага</translation>
    </message>
    <message>
        <source>Keys: %1</source>
        <translation>Клавиши: %1</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Задать %1</translation>
    </message>
    <message>
        <source>Wait %1</source>
        <translation>Пауза %1</translation>
    </message>
    <message>
        <source>no call</source>
        <translation>без вызовов</translation>
    </message>
    <message>
        <source>these rows</source>
        <translation>эти строки</translation>
    </message>
    <message>
        <source>Expect what is there</source>
        <translation>Ожидать то, что есть</translation>
    </message>
    <message>
        <source>Expect %1</source>
        <translation>Ожидать: %1</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Задать</translation>
    </message>
    <message>
        <source>Adds a value that the firmware sets.</source>
        <translation>Добавляет значение, которое задаёт прошивка.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Добавить клавишу</translation>
    </message>
    <message>
        <source>Time to wait</source>
        <translation>Длительность паузы</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>с</translation>
    </message>
    <message>
        <source>Variable of the step</source>
        <translation>Переменная шага</translation>
    </message>
    <message>
        <source>Value of the step</source>
        <translation>Значение шага</translation>
    </message>
    <message>
        <source>Screen to expect</source>
        <translation>Ожидаемый экран</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Вызовы</translation>
    </message>
    <message>
        <source>Expects this too.</source>
        <translation>Ожидать также и это.</translation>
    </message>
    <message>
        <source>Otherwise</source>
        <translation>Иначе</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Сброс</translation>
    </message>
    <message>
        <source>all kept variables to their samples</source>
        <translation>хранимых переменных</translation>
    </message>
    <message>
        <source>Variable to set</source>
        <translation>Задаваемая переменная</translation>
    </message>
    <message>
        <source>Value to set</source>
        <translation>Задаваемое значение</translation>
    </message>
    <message>
        <source>to</source>
        <comment>set a variable to a value</comment>
        <translation>=</translation>
    </message>
    <message>
        <source>Variable to change</source>
        <translation>Изменяемая переменная</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Изменить</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>by</source>
        <comment>change a variable by an amount</comment>
        <translation>на</translation>
    </message>
    <message>
        <source>Call to make</source>
        <translation>Выполняемый вызов</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Вызов</translation>
    </message>
    <message>
        <source>Way to leave</source>
        <translation>Способ перехода</translation>
    </message>
    <message>
        <source>open</source>
        <translation>открыть</translation>
    </message>
    <message>
        <source>go to</source>
        <translation>перейти на</translation>
    </message>
    <message>
        <source>go back</source>
        <translation>вернуться</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Затем</translation>
    </message>
    <message>
        <source>Screen to show</source>
        <translation>Показываемый экран</translation>
    </message>
    <message>
        <source>Opens a screen above this one, so that Back returns here.</source>
        <translation>Открывает экран поверх этого, и «Назад» возвращает сюда.</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>Перейти</translation>
    </message>
    <message>
        <source>Shows a screen in place of this one.</source>
        <translation>Показывает экран вместо этого.</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>Вернуться</translation>
    </message>
    <message>
        <source>Returns to the screen beneath.</source>
        <translation>Возвращает на экран под этим.</translation>
    </message>
    <message>
        <source>Tells the firmware.</source>
        <translation>Сообщает прошивке.</translation>
    </message>
    <message>
        <source>Gives a variable a value.</source>
        <translation>Присваивает переменной значение.</translation>
    </message>
    <message>
        <source>Adds to a number, or takes from it.</source>
        <translation>Увеличивает или уменьшает число.</translation>
    </message>
    <message>
        <source>Every kept variable goes back to its sample.</source>
        <translation>Все хранимые переменные возвращаются к образцам.</translation>
    </message>
    <message>
        <source>When…</source>
        <translation>Если…</translation>
    </message>
    <message>
        <source>Does this only while a condition holds.</source>
        <translation>Выполняет это, только пока условие истинно.</translation>
    </message>
    <message>
        <source>Otherwise…</source>
        <translation>Иначе…</translation>
    </message>
    <message>
        <source>Adds what to do when the condition does not hold.</source>
        <translation>Добавляет действие на случай, когда условие ложно.</translation>
    </message>
    <message>
        <source>And…</source>
        <translation>И…</translation>
    </message>
    <message>
        <source>Adds something that must hold too.</source>
        <translation>Добавляет ещё одно обязательное условие.</translation>
    </message>
    <message>
        <source>Variable to test</source>
        <translation>Проверяемая переменная</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Если</translation>
    </message>
    <message>
        <source>and</source>
        <translation>и</translation>
    </message>
    <message>
        <source>Value to test for</source>
        <translation>Значение для сравнения</translation>
    </message>
    <message>
        <source>Upper value</source>
        <translation>Верхнее значение</translation>
    </message>
    <message>
        <source>is</source>
        <translation>равно</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>не меньше</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>не больше</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>между</translation>
    </message>
    <message>
        <source>Add Event</source>
        <translation>Новое событие</translation>
    </message>
    <message>
        <source>Says what a key, the knob or a timeout does.</source>
        <translation>Задаёт действие клавиши, энкодера или тайм-аута.</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>По «%1»</translation>
    </message>
    <message>
        <source>The name of the product&apos;s key, or of another event from the firmware:</source>
        <translation>Имя клавиши устройства или другого события от прошивки:</translation>
    </message>
    <message>
        <source>Add Key</source>
        <translation>Добавление клавиши</translation>
    </message>
    <message>
        <source>type a name</source>
        <translation>введите имя</translation>
    </message>
    <message>
        <source>pick, or type a new one</source>
        <translation>выберите или введите</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Espresso machine</source>
        <translation>Кофемашина</translation>
    </message>
    <message>
        <source>3D printer</source>
        <translation>3D-принтер</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Компонент</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Список</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Десятичный</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>16-ричный</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Классика</translation>
    </message>
    <message>
        <source>Slim</source>
        <translation>Тонкий</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Компактный</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Округлый</translation>
    </message>
    <message>
        <source>Tall</source>
        <translation>Высокий</translation>
    </message>
    <message>
        <source>&amp;Make Component</source>
        <translation>Создать ко&amp;мпонент</translation>
    </message>
    <message>
        <source>Playing. Up, Down, Enter and Esc are the product&apos;s keys, and the wheel its knob; F5 stops.</source>
        <translation>Симуляция. «Вверх», «Вниз», Enter и Esc — клавиши устройства, колесо — энкодер; F5 — стоп.</translation>
    </message>
    <message>
        <source>Pick a glyph by its name</source>
        <translation>Выбрать глиф по имени</translation>
    </message>
    <message>
        <source>Edit it in the inspector, or a component in place</source>
        <translation>Изменить его в инспекторе, а компонент — на месте</translation>
    </message>
    <message>
        <source>Wheel, Left, Right</source>
        <translation>Колесо, влево, вправо</translation>
    </message>
    <message>
        <source>In play mode: turn the knob</source>
        <translation>При симуляции: вращать энкодер</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1–9</translation>
    </message>
    <message>
        <source>In play mode: the design&apos;s own keys</source>
        <translation>При симуляции: свои клавиши проекта</translation>
    </message>
    <message>
        <source>P&amp;rototype…</source>
        <translation>П&amp;рототип…</translation>
    </message>
    <message>
        <source>&amp;Hand-over Sheet as PDF…</source>
        <translation>&amp;Лист передачи в PDF…</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Руководство</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Руководство</translation>
    </message>
    <message>
        <source>Previous Page</source>
        <translation>Предыдущая страница</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Поиск в руководстве</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Страницы</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Страниц с этими словами нет.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Страница</translation>
    </message>
    <message>
        <source>; both show %1</source>
        <translation>; оба видны, %1</translation>
    </message>
    <message>
        <source>no way leads here from the first screen, so only the firmware can show it</source>
        <translation>с первого экрана сюда не попасть, показать его может только прошивка</translation>
    </message>
    <message>
        <source>no key and no timeout leads away from here</source>
        <translation>отсюда не выводит ни клавиша, ни тайм-аут</translation>
    </message>
    <message>
        <source>nothing shows, tests or changes the variable &quot;%1&quot;</source>
        <translation>переменная «%1» нигде не показывается, не проверяется и не меняется</translation>
    </message>
    <message>
        <source>it is on no screen</source>
        <translation>его нет ни на одном экране</translation>
    </message>
    <message>
        <source>nothing happens on the event &quot;%1&quot;</source>
        <translation>по событию «%1» ничего не происходит</translation>
    </message>
    <message>
        <source>%1 is neither in the font table %2 nor among its variable&apos;s characters, so it shows as %3</source>
        <translation>%1 нет ни в таблице символов %2, ни среди символов переменной, поэтому выводится %3</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>текст</translation>
    </message>
    <message>
        <source>the number</source>
        <translation>число</translation>
    </message>
    <message>
        <source>the text field</source>
        <translation>поле текста</translation>
    </message>
    <message>
        <source>the choice</source>
        <translation>выбор</translation>
    </message>
    <message>
        <source>the bar</source>
        <translation>шкала</translation>
    </message>
    <message>
        <source>the big number</source>
        <translation>крупное число</translation>
    </message>
    <message>
        <source>the picture</source>
        <translation>рисунок</translation>
    </message>
    <message>
        <source>the marquee</source>
        <translation>бегущая строка</translation>
    </message>
    <message>
        <source>the menu</source>
        <translation>меню</translation>
    </message>
    <message>
        <source>the raw code</source>
        <translation>код символа</translation>
    </message>
    <message>
        <source>the component</source>
        <translation>компонент</translation>
    </message>
    <message>
        <source>%1 (of &quot;%2&quot;)</source>
        <translation>%1 (из «%2»)</translation>
    </message>
    <message>
        <source>%1 to draw %2</source>
        <translation>%2 занимает %1</translation>
    </message>
    <message>
        <source>%1 in %2, which takes %3</source>
        <translation>%2 занимает %3, включая %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>glyphs in an element</comment>
        <translation>%2: %1</translation>
    </message>
    <message>
        <source>the font table %1 needs only %2</source>
        <translation>с таблицей символов %1 нужно лишь %2</translation>
    </message>
    <message>
        <source>the font table %1 needs only %2, with other hardware</source>
        <translation>с таблицей символов %1 нужно лишь %2, но на другом оборудовании</translation>
    </message>
    <message>
        <source>move some to another screen, or show them at different times</source>
        <translation>перенести часть на другой экран или показывать их в разное время</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a text in quotes</source>
        <translation>«%1» принимает текст в кавычках</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a list of texts</source>
        <translation>«%1» принимает список текстов</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes true or false</source>
        <translation>«%1» принимает true или false</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one of the design&apos;s languages</source>
        <translation>«%1» принимает один из языков проекта</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a whole number</source>
        <translation>«%1» принимает целое число</translation>
    </message>
    <message>
        <source>there is no event &quot;%1&quot;; add it to the design&apos;s own events</source>
        <translation>события «%1» нет; добавьте его в собственные события проекта</translation>
    </message>
    <message>
        <source>there is no variable &quot;%1&quot;</source>
        <translation>переменной «%1» нет</translation>
    </message>
    <message>
        <source>the alternative &quot;%1&quot; is never taken, since one before it always is</source>
        <translation>вариант «%1» не выполняется никогда: всегда срабатывает один из предыдущих</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a text, and a condition cannot test one</source>
        <translation>«%1» — текст, а условие не может проверять текст</translation>
    </message>
    <message>
        <source>the condition &quot;%1&quot; never holds here, where %2</source>
        <translation>условие «%1» здесь никогда не выполняется, поскольку здесь %2</translation>
    </message>
    <message>
        <source>a text of &quot;%1&quot; is in &quot;%2&quot;, which is not among the design&apos;s languages</source>
        <translation>один из текстов «%1» задан на языке «%2», которого нет в проекте</translation>
    </message>
    <message>
        <source>%1 opens &quot;%2&quot;, which is no screen</source>
        <translation>%1 открывает «%2», но такого экрана нет</translation>
    </message>
    <message>
        <source>a row of the list</source>
        <translation>строка списка</translation>
    </message>
    <message>
        <source>an item</source>
        <translation>пункт</translation>
    </message>
    <message>
        <source>the condition on &quot;%1&quot; never holds, since its lowest value is above its highest</source>
        <translation>условие для «%1» никогда не выполняется: его минимум больше максимума</translation>
    </message>
    <message>
        <source>the condition on &quot;%1&quot; never holds, since that runs from %2 to %3</source>
        <translation>условие для «%1» никогда не выполняется: диапазон переменной — от %2 до %3</translation>
    </message>
    <message>
        <source>the reset changes nothing, since no variable is kept</source>
        <translation>сброс ничего не меняет: хранимых переменных нет</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number, so an action cannot add to it</source>
        <translation>«%1» — не число, поэтому действие не может к нему прибавлять</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, which only the firmware can fill</source>
        <translation>«%1» — список, заполнять его может только прошивка</translation>
    </message>
    <message>
        <source>an action sets &quot;%1&quot; to %2, which is outside its range (%3)</source>
        <translation>действие задаёт «%1» значение %2 вне диапазона (%3)</translation>
    </message>
    <message>
        <source>the menu&apos;s own action is for the rows of a list, and it has none</source>
        <translation>собственное действие меню относится к строкам списка, а списка у него нет</translation>
    </message>
    <message>
        <source>no component is chosen</source>
        <translation>компонент не выбран</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>компонента «%1» нет</translation>
    </message>
    <message>
        <source>the component &quot;%1&quot; holds itself</source>
        <translation>компонент «%1» содержит сам себя</translation>
    </message>
    <message>
        <source>this cannot be edited, since the screen&apos;s menu takes the keys; edit it in a row of the menu</source>
        <translation>это нельзя изменить: клавиши получает меню экрана; изменяйте значение в строке меню</translation>
    </message>
    <message>
        <source>no action makes the call &quot;%1&quot;</source>
        <translation>ни одно действие не делает вызов «%1»</translation>
    </message>
    <message>
        <source>the idle rule</source>
        <translation>правило простоя</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, whose rows are the firmware&apos;s, so it is not kept</source>
        <translation>«%1» — список, строки которого задаёт прошивка, поэтому он не хранится</translation>
    </message>
    <message>
        <source>&quot;%1&quot; shows as %2, which has no decimals</source>
        <translation>«%1» выводится как %2, а там нет дробной части</translation>
    </message>
    <message>
        <source>the idle rule has an action, but no time after which to take it</source>
        <translation>у правила простоя есть действие, но не задано время</translation>
    </message>
    <message>
        <source>the idle rule has a time, but no action</source>
        <translation>у правила простоя есть время, но нет действия</translation>
    </message>
    <message>
        <source>the %1 has no contrast control, so it does not dim</source>
        <translation>у %1 нет регулировки контраста, поэтому он не тускнеет</translation>
    </message>
    <message>
        <source>the panel is blank by the time that it would dim</source>
        <translation>дисплей гаснет раньше, чем должен потускнеть</translation>
    </message>
    <message>
        <source>the panel&apos;s %1 follows &quot;%2&quot;, which is no number or flag variable</source>
        <translation>%1 дисплея зависит от «%2», но это не числовая переменная и не флаг</translation>
    </message>
    <message>
        <source>the %1 of the %2 cannot be set on this bus; the firmware can follow &quot;%3&quot; itself</source>
        <translation>%1 у %2 на этой шине не регулируется; прошивка может сама следить за «%3»</translation>
    </message>
    <message>
        <source>the panel&apos;s contrast runs from 0 to 255, and &quot;%1&quot; goes beyond that</source>
        <translation>контраст дисплея задаётся от 0 до 255, а «%1» выходит за эти пределы</translation>
    </message>
    <message>
        <source>the decimal mark is one character, not &quot;%1&quot;</source>
        <translation>десятичный знак — это один символ, а не «%1»</translation>
    </message>
    <message>
        <source>backlight</source>
        <translation>подсветка</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>screens %1</source>
        <translation>экраны %1</translation>
    </message>
    <message>
        <source>component &quot;%1&quot;</source>
        <translation>компонент «%1»</translation>
    </message>
    <message>
        <source>scenario &quot;%1&quot;</source>
        <translation>сценарий «%1»</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>примечание: %1</translation>
    </message>
    <message>
        <source>more texts have translations missing (%1); check --all lists them</source>
        <translation>переводов не хватает и у других текстов (%1); их перечислит check --all</translation>
    </message>
    <message>
        <source>big digits have no letters, so the number shows as a decimal one</source>
        <translation>среди крупных цифр нет букв, поэтому число выводится как десятичное</translation>
    </message>
    <message>
        <source>the decimal mark must be one character, and is &quot;%1&quot;</source>
        <translation>десятичный знак должен быть одним символом, а задано «%1»</translation>
    </message>
    <message>
        <source>there is no variable &quot;%1&quot; that a row could show</source>
        <translation>нет переменной «%1», которую могла бы показать строка</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, which needs a menu of its own</source>
        <translation>«%1» — список, которому нужно отдельное меню</translation>
    </message>
    <message>
        <source>the mark of an edit is cut, as it is wider than the selection&apos;s</source>
        <translation>маркер правки обрезан: он шире маркера выбора</translation>
    </message>
    <message>
        <source>the menu is too narrow for its mark</source>
        <translation>меню слишком узкое для своего маркера</translation>
    </message>
    <message>
        <source>there is no list variable &quot;%1&quot;</source>
        <translation>переменной-списка «%1» нет</translation>
    </message>
    <message>
        <source>the menu shows a list, so its items never show</source>
        <translation>меню показывает список, поэтому его пункты не видны</translation>
    </message>
    <message>
        <source>an action has only one of go, open and back</source>
        <translation>в действии может быть только одно из go, open и back</translation>
    </message>
    <message>
        <source>expected the name of a screen in quotes, or an action in { }</source>
        <translation>ожидалось имя экрана в кавычках или действие в { }</translation>
    </message>
    <message>
        <source>a step is events in quotes, or an object with one of set, wait and expect</source>
        <translation>шаг — это события в кавычках или объект с одним из set, wait и expect</translation>
    </message>
    <message>
        <source>the name of an event cannot hold a space or a comma</source>
        <translation>в имени события не может быть пробела или запятой</translation>
    </message>
    <message>
        <source>every design has this event already</source>
        <translation>это событие уже есть в любом проекте</translation>
    </message>
    <message>
        <source>this event is listed twice</source>
        <translation>это событие указано дважды</translation>
    </message>
    <message>
        <source> (this file has format 1; more keys come with &quot;dotcell&quot;: 2)</source>
        <translation> (у этого файла формат 1; другие ключи доступны с &quot;dotcell&quot;: 2)</translation>
    </message>
    <message>
        <source>For the hand-over sheet and the exported header.</source>
        <translation>Для листа передачи и экспортируемого заголовочного файла.</translation>
    </message>
    <message>
        <source>Only when</source>
        <translation>Только если</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>События</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Стиль</translation>
    </message>
    <message>
        <source>Edit mark</source>
        <translation>Маркер правки</translation>
    </message>
    <message>
        <source>Stands in place of the mark while the value is edited.</source>
        <translation>Заменяет маркер, пока значение изменяют.</translation>
    </message>
    <message>
        <source>Wrap round</source>
        <translation>По кругу</translation>
    </message>
    <message>
        <source>Goes from the last item to the first, and back.</source>
        <translation>Переходит с последнего пункта на первый и обратно.</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Стрелки</translation>
    </message>
    <message>
        <source>The last column marks that more is above or below.</source>
        <translation>Последний столбец показывает, что выше или ниже есть ещё строки.</translation>
    </message>
    <message>
        <source>Scroll long rows</source>
        <translation>Прокрутка строк</translation>
    </message>
    <message>
        <source>A row that is too long scrolls while it is selected.</source>
        <translation>Слишком длинная строка прокручивается, пока она выбрана.</translation>
    </message>
    <message>
        <source>The firmware&apos;s rows, in place of the items.</source>
        <translation>Строки от прошивки вместо пунктов.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>What one key press adds or takes away.</source>
        <translation>Сколько прибавляет или отнимает одно нажатие.</translation>
    </message>
    <message>
        <source>Goes from the highest value to the lowest, and back.</source>
        <translation>Переходит от наибольшего значения к наименьшему и обратно.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>A time is counted in its last part: 390 as hh:mm is 06:30.</source>
        <translation>Время считается в единицах последней части: 390 как hh:mm — это 06:30.</translation>
    </message>
    <message>
        <source>Can be edited</source>
        <translation>Изменяемое</translation>
    </message>
    <message>
        <source>Up and down bring the focus here, and OK edits the value.</source>
        <translation>«Вверх» и «Вниз» переводят сюда фокус, а ОК начинает правку значения.</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Показывает</translation>
    </message>
    <message>
        <source>A variable whose value stands at the right.</source>
        <translation>Переменная, значение которой стоит справа.</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Изменяет</translation>
    </message>
    <message>
        <source>A variable whose value stands at the right, and which OK edits.</source>
        <translation>Переменная, значение которой стоит справа и изменяется по ОК.</translation>
    </message>
    <message>
        <source>Reset settings</source>
        <translation>Сброс настроек</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Прибавить</translation>
    </message>
    <message>
        <source>Opens when</source>
        <translation>Открыть, если</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Надписи</translation>
    </message>
    <message>
        <source>A text for each value, from the lowest up.</source>
        <translation>Текст для каждого значения, начиная с наименьшего.</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Сразу</translation>
    </message>
    <message>
        <source>The firmware sees each step of an edit, not only its end.</source>
        <translation>Прошивка видит каждый шаг правки, а не только итог.</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Хранимая</translation>
    </message>
    <message>
        <source>A setting, which the firmware can save and an action can reset.</source>
        <translation>Настройка, которую прошивка может сохранить, а действие — сбросить.</translation>
    </message>
    <message>
        <source>Goes with its last use</source>
        <translation>Удалять ненужную</translation>
    </message>
    <message>
        <source>One character; a point unless told.</source>
        <translation>Один символ; по умолчанию точка.</translation>
    </message>
    <message>
        <source>Own events</source>
        <translation>Свои события</translation>
    </message>
    <message>
        <source>On every screen</source>
        <translation>На всех экранах</translation>
    </message>
    <message>
        <source>Idle after, ms</source>
        <translation>Простой, мс</translation>
    </message>
    <message>
        <source>Counted from the last key.</source>
        <translation>Отсчитывается от последнего нажатия.</translation>
    </message>
    <message>
        <source>When idle</source>
        <translation>В простое</translation>
    </message>
    <message>
        <source>Dim after, ms</source>
        <translation>Тусклее, мс</translation>
    </message>
    <message>
        <source>Blank after, ms</source>
        <translation>Гашение, мс</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>Подсветка</translation>
    </message>
    <message>
        <source>Wait, ms</source>
        <translation>Пауза, мс</translation>
    </message>
    <message>
        <source>the start-up</source>
        <translation>инициализация</translation>
    </message>
    <message>
        <source>the glyphs</source>
        <translation>глифы</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>Тупик</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>Недостижим</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Старт</translation>
    </message>
    <message>
        <source>there is no template &quot;%1&quot;</source>
        <translation>шаблона «%1» нет</translation>
    </message>
    <message>
        <source>the template repeats too often</source>
        <translation>в шаблоне слишком много повторений</translation>
    </message>
    <message>
        <source>this is not a valid template: %1</source>
        <translation>некорректный шаблон: %1</translation>
    </message>
    <message>
        <source>a template cannot change its delimiters</source>
        <translation>шаблон не может менять свои разделители</translation>
    </message>
    <message>
        <source>the player</source>
        <translation>проигрыватель</translation>
    </message>
    <message>
        <source>the language</source>
        <translation>язык</translation>
    </message>
    <message>
        <source>variable &quot;%1&quot;</source>
        <translation>переменная «%1»</translation>
    </message>
    <message>
        <source>a prototype needs a design without errors: %1</source>
        <translation>для прототипа нужен проект без ошибок: %1</translation>
    </message>
    <message>
        <source>Prototype</source>
        <translation>Прототип</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the language of this translation, as an HTML tag</comment>
        <translation>ru</translation>
    </message>
    <message>
        <source>Pause time</source>
        <translation>Остановить время</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Перезапуск</translation>
    </message>
    <message>
        <source>Knob: drag to turn, press for OK</source>
        <translation>Энкодер: тяните, чтобы вращать; нажатие — ОК</translation>
    </message>
    <message>
        <source>Turn, or scroll</source>
        <translation>Вращайте или крутите колесо</translation>
    </message>
    <message>
        <source>Values from the firmware</source>
        <translation>Значения от прошивки</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>What the firmware hears</source>
        <translation>Что получает прошивка</translation>
    </message>
    <message>
        <source>Calls, and the values that you change on the display, appear here.</source>
        <translation>Здесь появляются вызовы и значения, которые вы меняете на дисплее.</translation>
    </message>
    <message>
        <source>call</source>
        <translation>вызов</translation>
    </message>
    <message>
        <source>This prototype needs a browser that runs JavaScript and WebAssembly. If you are in a preview, open the file in a browser.</source>
        <translation>Этому прототипу нужен браузер с JavaScript и WebAssembly. Если это предпросмотр, откройте файл в браузере.</translation>
    </message>
    <message>
        <source>Made with Dotcell. It runs the same player as the product.</source>
        <translation>Сделано в Dotcell. Здесь работает тот же проигрыватель, что и в устройстве.</translation>
    </message>
    <message>
        <source>this Dotcell was built without clang and lld, so it cannot make a prototype</source>
        <translation>эта сборка Dotcell сделана без clang и lld, поэтому не может создать прототип</translation>
    </message>
    <message>
        <source>In C: %1,
in minutes</source>
        <translation>В C: %1,
в минутах</translation>
    </message>
    <message>
        <source>In C: %1,
in seconds</source>
        <translation>В C: %1,
в секундах</translation>
    </message>
    <message>
        <source>In C: %1,
in units of %2</source>
        <translation>В C: %1,
в единицах по %2</translation>
    </message>
    <message>
        <source>steps of %1</source>
        <translation>шаг %1</translation>
    </message>
    <message>
        <source>wraps</source>
        <translation>по кругу</translation>
    </message>
    <message>
        <source>a saved setting</source>
        <translation>хранимая настройка</translation>
    </message>
    <message>
        <source>live while edited</source>
        <translation>действует сразу при правке</translation>
    </message>
    <message>
        <source>may hold %1</source>
        <translation>может содержать %1</translation>
    </message>
    <message>
        <source>Any screen</source>
        <translation>Любой экран</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 of %2, for %3</source>
        <translation>%1 из %2, на %3</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Клавиша</translation>
    </message>
    <message>
        <source>In C</source>
        <translation>В C</translation>
    </message>
    <message>
        <source>Where a screen has no use for it</source>
        <translation>Если экран её не использует</translation>
    </message>
    <message>
        <source>While a value is edited, Up and a turn to the right raise it, and Down and a turn to the left lower it. OK commits it, and Back cancels. A time is edited part by part and a text letter by letter; a flag flips at once.</source>
        <translation>При правке значения «Вверх» и поворот вправо увеличивают его, а «Вниз» и поворот влево уменьшают. «ОК» подтверждает, «Назад» отменяет. Время правится по частям, текст — по буквам; флаг переключается сразу.</translation>
    </message>
    <message>
        <source>%1 after the last key: %2.</source>
        <translation>Через %1 после последнего нажатия: %2.</translation>
    </message>
    <message>
        <source>dim the panel</source>
        <translation>снизить яркость дисплея</translation>
    </message>
    <message>
        <source>blank the panel</source>
        <translation>погасить дисплей</translation>
    </message>
    <message>
        <source>The panel&apos;s contrast follows %1.</source>
        <translation>Контраст дисплея зависит от %1.</translation>
    </message>
    <message>
        <source>The panel&apos;s backlight follows %1.</source>
        <translation>Подсветка дисплея зависит от %1.</translation>
    </message>
    <message>
        <source>The firmware takes these from ui_next_call(), in the order in which they are made.</source>
        <translation>Прошивка получает их из ui_next_call() в том порядке, в каком они сделаны.</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Откуда</translation>
    </message>
    <message>
        <source>Each cell is given as CGRAM holds it: eight bytes from the top row down, bit 4 leftmost.</source>
        <translation>Каждая ячейка дана так, как хранится в CGRAM: восемь байт сверху вниз, бит 4 слева.</translation>
    </message>
    <message>
        <source>The I2C address is 0x%1.</source>
        <translation>Адрес I2C: 0x%1.</translation>
    </message>
    <message>
        <source>The font table is %1.</source>
        <translation>Таблица символов: %1.</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, продолжение</translation>
    </message>
    <message>
        <source>the PDF could not be written</source>
        <translation>не удалось записать PDF</translation>
    </message>
    <message>
        <source>from row %1</source>
        <translation>со строки %1</translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation>Изменить %1: %2</translation>
    </message>
    <message>
        <source>Only shows %1</source>
        <translation>Только показывает %1</translation>
    </message>
    <message>
        <source>Then %1</source>
        <translation>Затем %1</translation>
    </message>
    <message>
        <source>Shows %1</source>
        <translation>Показывает %1</translation>
    </message>
    <message>
        <source>The menu that shows %1:</source>
        <translation>Меню, которое видно, %1:</translation>
    </message>
    <message>
        <source>The firmware supplies the menu&apos;s rows, as %1.</source>
        <translation>Строки меню задаёт прошивка через %1.</translation>
    </message>
    <message>
        <source>%1 holds the selected row, counted from 0.</source>
        <translation>%1 хранит номер выбранной строки, начиная с 0.</translation>
    </message>
    <message>
        <source>Shown when</source>
        <translation>Видна, если</translation>
    </message>
    <message>
        <source>Opens by itself %1, and closes when that ceases.</source>
        <translation>Открывается сам, %1, и закрывается, когда это уже не так.</translation>
    </message>
    <message>
        <source>Variables: %1</source>
        <translation>Переменные: %1</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Действие</translation>
    </message>
    <message>
        <source>No key does anything here.</source>
        <translation>Здесь клавиши ничего не делают.</translation>
    </message>
    <message>
        <source>Flow map</source>
        <translation>Карта экранов</translation>
    </message>
    <message>
        <source>A hollow head marks a screen that opens above another, to which Back returns. A dashed arrow needs no key. An arrow that ends in a name leads to that screen. Conditions are in italics.</source>
        <translation>Полый наконечник отмечает экран, который открывается поверх другого; «Назад» возвращает на прежний. Пунктирной стрелке не нужна клавиша. Стрелка, которая кончается именем, ведёт на этот экран. Условия даны курсивом.</translation>
    </message>
    <message>
        <source>%1, starting with %2</source>
        <translation>%1, первый — %2</translation>
    </message>
    <message>
        <source>C names</source>
        <translation>Имена в C</translation>
    </message>
    <message>
        <source>Those of an export with the prefix ui</source>
        <translation>Как при экспорте с префиксом ui</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Содержание</translation>
    </message>
    <message>
        <source>Keys and rules</source>
        <translation>Клавиши и правила</translation>
    </message>
    <message>
        <source>ESPHome cannot select the font table %1, and without it the screen needs more than eight glyphs</source>
        <translation>ESPHome не может выбрать таблицу символов %1, а без неё экрану нужно больше восьми глифов</translation>
    </message>
    <message>
        <source>ESPHome cannot send the commands for the effects of this screen</source>
        <translation>ESPHome не может отправить команды для эффектов этого экрана</translation>
    </message>
    <message>
        <source>ESPHome cannot reach the rows of this module</source>
        <translation>ESPHome не может адресовать строки этого модуля</translation>
    </message>
    <message>
        <source>ESPHome can show only seven glyphs on this module, and the screen needs eight</source>
        <translation>ESPHome может показать на этом модуле только семь глифов, а экрану нужно восемь</translation>
    </message>
    <message>
        <source>the design has no glyphs</source>
        <translation>в проекте нет глифов</translation>
    </message>
    <message>
        <source>there is no glyph &quot;%1&quot;; the design has %2</source>
        <translation>глифа «%1» нет; в проекте есть %2</translation>
    </message>
    <message>
        <source>there is no such target</source>
        <translation>такого формата нет</translation>
    </message>
    <message>
        <source>For an Uno</source>
        <translation>Для Uno</translation>
    </message>
    <message>
        <source>Checks that the design fits an Uno. For c, adds its pins, a demo and a Makefile</source>
        <translation>Проверяет, что проект помещается в Uno. Для c добавляет её выводы, демо и Makefile</translation>
    </message>
    <message>
        <source>Without streams</source>
        <translation>Без потоков</translation>
    </message>
    <message>
        <source>For arrays: leaves out the streams of commands, and keeps the codes and glyphs</source>
        <translation>Для arrays: опускает потоки команд, оставляя коды и глифы</translation>
    </message>
    <message>
        <source>this file is read-only, so nothing was exported</source>
        <translation>этот файл доступен только для чтения, поэтому ничего не экспортировано</translation>
    </message>
    <message>
        <source>otherwise: %1</source>
        <translation>иначе: %1</translation>
    </message>
    <message>
        <source>return to the screen beneath (%1)</source>
        <translation>вернуться на экран под этим (%1)</translation>
    </message>
    <message>
        <source>do what the selected row does</source>
        <translation>выполнить действие выбранной строки</translation>
    </message>
    <message>
        <source>do what the selected row does, if anything</source>
        <translation>выполнить действие выбранной строки, если оно есть</translation>
    </message>
    <message>
        <source>edit %1</source>
        <translation>изменить %1</translation>
    </message>
    <message>
        <source>select the next row</source>
        <translation>выбрать следующую строку</translation>
    </message>
    <message>
        <source>select the previous row</source>
        <translation>выбрать предыдущую строку</translation>
    </message>
    <message>
        <source>%1, going round</source>
        <translation>%1, по кругу</translation>
    </message>
    <message>
        <source>move to the next field</source>
        <translation>перейти к следующему полю</translation>
    </message>
    <message>
        <source>move to the previous field</source>
        <translation>перейти к предыдущему полю</translation>
    </message>
    <message>
        <source>the field in focus (%1)</source>
        <translation>поле в фокусе (%1)</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>правка</translation>
    </message>
    <message>
        <source>otherwise</source>
        <translation>иначе</translation>
    </message>
    <message>
        <source>back</source>
        <translation>назад</translation>
    </message>
    <message>
        <source>Sample values</source>
        <translation>Образцы значений</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 или %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 has any value</source>
        <translation>%1 имеет любое значение</translation>
    </message>
    <message>
        <source>%1 has an impossible value</source>
        <translation>%1 имеет невозможное значение</translation>
    </message>
    <message>
        <source>%1 has %2</source>
        <translation>в %1 %2</translation>
    </message>
    <message>
        <source>%1 has at least %2</source>
        <translation>в %1 минимум %2</translation>
    </message>
    <message>
        <source>%1 is at least %2</source>
        <translation>%1 не меньше %2</translation>
    </message>
    <message>
        <source>%1 has at most %2</source>
        <translation>в %1 максимум %2</translation>
    </message>
    <message>
        <source>%1 is at most %2</source>
        <translation>%1 не больше %2</translation>
    </message>
    <message>
        <source>%1 has %2 to %3</source>
        <translation>в %1 от %2 до %3</translation>
    </message>
    <message>
        <source>%1 is from %2 to %3</source>
        <translation>%1 от %2 до %3</translation>
    </message>
    <message>
        <source>when %1</source>
        <translation>если %1</translation>
    </message>
    <message>
        <source>reset the settings</source>
        <translation>сбросить настройки</translation>
    </message>
    <message>
        <source>set %1 to %2</source>
        <translation>задать %1 = %2</translation>
    </message>
    <message>
        <source>lower %1 by %2</source>
        <translation>уменьшить %1 на %2</translation>
    </message>
    <message>
        <source>raise %1 by %2</source>
        <translation>увеличить %1 на %2</translation>
    </message>
    <message>
        <source>go to %1</source>
        <translation>перейти на %1</translation>
    </message>
    <message>
        <source>open %1</source>
        <translation>открыть %1</translation>
    </message>
    <message>
        <source>do nothing</source>
        <translation>ничего не делать</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Поворот вправо</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Поворот влево</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 мин</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
    <message>
        <source>A row of %1</source>
        <translation>Строка из %1</translation>
    </message>
    <message>
        <source>Idle for %1</source>
        <translation>Простой %1</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>its %1 x %2 cells take %3 of the panel&apos;s %4 slots</source>
        <translation>его %1 x %2 ячеек занимают %3 из %4 слотов дисплея</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no text number %2</source>
        <translation>у «%1» нет текста номер %2</translation>
    </message>
    <message>
        <source>there is no event &quot;%1&quot;; the design has %2</source>
        <translation>события «%1» нет; в проекте есть %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot hold %2</source>
        <translation>«%1» не может принять значение %2</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>строка %1</translation>
    </message>
    <message>
        <source>no such row</source>
        <translation>нет такой строки</translation>
    </message>
    <message>
        <source>the screen</source>
        <translation>экран</translation>
    </message>
    <message>
        <source>the calls</source>
        <translation>вызовы</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>ожидалось</translation>
    </message>
    <message>
        <source>found</source>
        <translation>получено</translation>
    </message>
    <message>
        <source>the tables that map Unicode</source>
        <translation>таблицы соответствия Юникода</translation>
    </message>
    <message>
        <source>the rules</source>
        <translation>правила</translation>
    </message>
    <message>
        <source>the player takes at most 65,535 screens, variables or calls</source>
        <translation>проигрыватель допускает не больше 65 535 экранов, переменных или вызовов</translation>
    </message>
    <message>
        <source>the panel&apos;s commands</source>
        <translation>команды дисплея</translation>
    </message>
    <message>
        <source>the variables</source>
        <translation>переменные</translation>
    </message>
    <message>
        <source>More Room for Dra&amp;wing</source>
        <translation>Больше места &amp;для рисования</translation>
    </message>
    <message>
        <source>the template&apos;s data has no &quot;%1&quot;</source>
        <translation>в данных шаблона нет «%1»</translation>
    </message>
    <message>
        <source>the bus driver</source>
        <translation>драйвер шины</translation>
    </message>
    <message>
        <source>the Arduino core</source>
        <translation>ядро Arduino</translation>
    </message>
    <message>
        <source>the stack</source>
        <translation>стек</translation>
    </message>
    <message>
        <source>the code</source>
        <translation>код</translation>
    </message>
    <message>
        <source>the design does not fit an Uno. %1</source>
        <translation>проект не помещается в Uno. %1</translation>
    </message>
    <message>
        <source>it may not fit: it takes about %1 to %2 of an Uno&apos;s %3 bytes of flash. %4</source>
        <translation>может не поместиться: нужно примерно от %1 до %2 из %3 байт флеш-памяти Uno. %4</translation>
    </message>
    <message>
        <source>as designed</source>
        <translation>как в проекте</translation>
    </message>
    <message numerus="yes">
        <source>the line is longer than %n byte(s)</source>
        <translation>
            <numerusform>строка длиннее %n байта</numerusform>
            <numerusform>строка длиннее %n байт</numerusform>
            <numerusform>строка длиннее %n байт</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>warning: &quot;%1&quot; holds only %n cell(s)</source>
        <translation>
            <numerusform>предупреждение: «%1» вмещает только %n ячейку</numerusform>
            <numerusform>предупреждение: «%1» вмещает только %n ячейки</numerusform>
            <numerusform>предупреждение: «%1» вмещает только %n ячеек</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hour(s)</source>
        <translation>
            <numerusform>%Ln час</numerusform>
            <numerusform>%Ln часа</numerusform>
            <numerusform>%Ln часов</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 hours</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 часа</translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln день</numerusform>
            <numerusform>%Ln дня</numerusform>
            <numerusform>%Ln дней</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 days</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 дня</translation>
    </message>
    <message numerus="yes">
        <source>%Ln year(s)</source>
        <translation>
            <numerusform>%Ln год</numerusform>
            <numerusform>%Ln года</numerusform>
            <numerusform>%Ln лет</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 years</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 года</translation>
    </message>
    <message numerus="yes">
        <source>A screen has at most %n element(s).</source>
        <translation>
            <numerusform>На экране может быть не больше %n элемента.</numerusform>
            <numerusform>На экране может быть не больше %n элементов.</numerusform>
            <numerusform>На экране может быть не больше %n элементов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Animated, with %n frame(s)</source>
        <translation>
            <numerusform>Анимация, %n кадр</numerusform>
            <numerusform>Анимация, %n кадра</numerusform>
            <numerusform>Анимация, %n кадров</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Element(s)</source>
        <translation>
            <numerusform>%n элемент</numerusform>
            <numerusform>%n элемента</numerusform>
            <numerusform>%n элементов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n language(s)</source>
        <translation>
            <numerusform>в проекте может быть не больше %n языка</numerusform>
            <numerusform>в проекте может быть не больше %n языков</numerusform>
            <numerusform>в проекте может быть не больше %n языков</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the traffic has more than %Ln edge(s). Export a part of it, or use `dotcell replay`, which has no limit</source>
        <translation>
            <numerusform>в обмене больше %Ln фронта. Экспортируйте его часть или используйте `dotcell replay`, где ограничения нет</numerusform>
            <numerusform>в обмене больше %Ln фронтов. Экспортируйте его часть или используйте `dotcell replay`, где ограничения нет</numerusform>
            <numerusform>в обмене больше %Ln фронтов. Экспортируйте его часть или используйте `dotcell replay`, где ограничения нет</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An estimate, not a measurement. The %1 is rated %Ln hour(s) to half brightness with half its dots lit, taken here as each dot lit half the time. A dot fades exponentially, in proportion to its duty and brightness. Variables keep their present values.</source>
        <translation>
            <numerusform>Это оценка, а не измерение. Ресурс %1 — %Ln час до половинной яркости при половине горящих точек; здесь принято, что каждая точка горит половину времени. Точка тускнеет экспоненциально, пропорционально нагрузке и яркости. Переменные сохраняют текущие значения.</numerusform>
            <numerusform>Это оценка, а не измерение. Ресурс %1 — %Ln часа до половинной яркости при половине горящих точек; здесь принято, что каждая точка горит половину времени. Точка тускнеет экспоненциально, пропорционально нагрузке и яркости. Переменные сохраняют текущие значения.</numerusform>
            <numerusform>Это оценка, а не измерение. Ресурс %1 — %Ln часов до половинной яркости при половине горящих точек; здесь принято, что каждая точка горит половину времени. Точка тускнеет экспоненциально, пропорционально нагрузке и яркости. Переменные сохраняют текущие значения.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the element reaches row %1, column %2, and the panel has %n row(s) of %3</source>
        <translation>
            <numerusform>элемент доходит до строки %1, столбца %2, а у дисплея %n строка длиной %3</numerusform>
            <numerusform>элемент доходит до строки %1, столбца %2, а у дисплея %n строки длиной %3</numerusform>
            <numerusform>элемент доходит до строки %1, столбца %2, а у дисплея %n строк длиной %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s) can be open one above the other, and %1 is the most: %2. Use go in place of open</source>
        <translation>
            <numerusform>друг над другом может открыться %n экран, а предел — %1: %2. Используйте go вместо open</numerusform>
            <numerusform>друг над другом может открыться %n экрана, а предел — %1: %2. Используйте go вместо open</numerusform>
            <numerusform>друг над другом может открыться %n экранов, а предел — %1: %2. Используйте go вместо open</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s) can be open one above the other, and more than %1 are a long way back: %2</source>
        <translation>
            <numerusform>друг над другом может открыться %n экран, а когда их больше %1, возвращаться долго: %2</numerusform>
            <numerusform>друг над другом может открыться %n экрана, а когда их больше %1, возвращаться долго: %2</numerusform>
            <numerusform>друг над другом может открыться %n экранов, а когда их больше %1, возвращаться долго: %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the screen can need %n custom glyph(s) at once%1, and a panel has %2 slots. They are: %3. Ways out: %4</source>
        <translation>
            <numerusform>экрану может понадобиться %n глиф одновременно%1, а слотов у дисплея %2. Это: %3. Решения: %4</numerusform>
            <numerusform>экрану может понадобиться %n глифа одновременно%1, а слотов у дисплея %2. Это: %3. Решения: %4</numerusform>
            <numerusform>экрану может понадобиться %n глифов одновременно%1, а слотов у дисплея %2. Это: %3. Решения: %4</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>an action sets &quot;%1&quot; to %2, of which it holds only %n character(s)</source>
        <translation>
            <numerusform>действие задаёт «%1» значение %2, а помещается лишь %n символ</numerusform>
            <numerusform>действие задаёт «%1» значение %2, а помещается лишь %n символа</numerusform>
            <numerusform>действие задаёт «%1» значение %2, а помещается лишь %n символов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>more than %n component(s) (stands|stand) one within the other</source>
        <translation>
            <numerusform>друг в друга вложено больше %n компонента</numerusform>
            <numerusform>друг в друга вложено больше %n компонентов</numerusform>
            <numerusform>друг в друга вложено больше %n компонентов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>with its components, the screen has more than %n element(s)</source>
        <translation>
            <numerusform>вместе с компонентами на экране больше %n элемента</numerusform>
            <numerusform>вместе с компонентами на экране больше %n элементов</numerusform>
            <numerusform>вместе с компонентами на экране больше %n элементов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; needs a label for (its|each of its) %n value(s), and has %2</source>
        <translation>
            <numerusform>у «%1» %n значение, и каждому нужна надпись, а надписей %2</numerusform>
            <numerusform>у «%1» %n значения, и каждому нужна надпись, а надписей %2</numerusform>
            <numerusform>у «%1» %n значений, и каждому нужна надпись, а надписей %2</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2 on the bus, %3 ms</source>
        <translation>%1, %2 на шине, %3 мс</translation>
    </message>
    <message numerus="yes">
        <source>%n instruction(s)</source>
        <translation>
            <numerusform>%n инструкция</numerusform>
            <numerusform>%n инструкции</numerusform>
            <numerusform>%n инструкций</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n байт</numerusform>
            <numerusform>%n байта</numerusform>
            <numerusform>%n байт</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n row(s) and has %1</source>
        <translation>
            <numerusform>тексту нужна %n строка, а есть %1</numerusform>
            <numerusform>тексту нужны %n строки, а есть %1</numerusform>
            <numerusform>тексту нужно %n строк, а есть %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n column(s) and has %1</source>
        <translation>
            <numerusform>тексту нужен %n столбец, а есть %1</numerusform>
            <numerusform>тексту нужны %n столбца, а есть %1</numerusform>
            <numerusform>тексту нужно %n столбцов, а есть %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; can have %n character(s), and the field has %2</source>
        <translation>
            <numerusform>в «%1» может быть %n символ, а ширина поля — %2</numerusform>
            <numerusform>в «%1» может быть %n символа, а ширина поля — %2</numerusform>
            <numerusform>в «%1» может быть %n символов, а ширина поля — %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; and the longest value of &quot;%2&quot; need %n column(s) and have %3</source>
        <translation>
            <numerusform>для «%1» и самого длинного значения «%2» нужен %n столбец, а есть %3</numerusform>
            <numerusform>для «%1» и самого длинного значения «%2» нужны %n столбца, а есть %3</numerusform>
            <numerusform>для «%1» и самого длинного значения «%2» нужно %n столбцов, а есть %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; needs %n column(s) and has %2</source>
        <translation>
            <numerusform>для «%1» нужен %n столбец, а есть %2</numerusform>
            <numerusform>для «%1» нужны %n столбца, а есть %2</numerusform>
            <numerusform>для «%1» нужно %n столбцов, а есть %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a name has 1 to %n character(s)</source>
        <translation>
            <numerusform>длина имени — от 1 до %n символа</numerusform>
            <numerusform>длина имени — от 1 до %n символов</numerusform>
            <numerusform>длина имени — от 1 до %n символов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a text has at most %n character(s)</source>
        <translation>
            <numerusform>в тексте может быть не больше %n символа</numerusform>
            <numerusform>в тексте может быть не больше %n символов</numerusform>
            <numerusform>в тексте может быть не больше %n символов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected %n line(s) of dots</source>
        <translation>
            <numerusform>ожидалась %n строка точек</numerusform>
            <numerusform>ожидались %n строки точек</numerusform>
            <numerusform>ожидалось %n строк точек</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> (the worst of %n time(s))</source>
        <translation>
            <numerusform> (худший из %n случая)</numerusform>
            <numerusform> (худший из %n случаев)</numerusform>
            <numerusform> (худший из %n случаев)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> (%n time(s))</source>
        <translation>
            <numerusform> (%n раз)</numerusform>
            <numerusform> (%n раза)</numerusform>
            <numerusform> (%n раз)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>scroll by %n dot(s)</source>
        <translation>
            <numerusform>прокрутка на %n точку</numerusform>
            <numerusform>прокрутка на %n точки</numerusform>
            <numerusform>прокрутка на %n точек</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The largest parts are %1; the %Ln other(s) (takes|take) %2.</source>
        <translation>
            <numerusform>Больше всего занимают: %1; ещё %Ln часть занимает %2.</numerusform>
            <numerusform>Больше всего занимают: %1; ещё %Ln части занимают %2.</numerusform>
            <numerusform>Больше всего занимают: %1; ещё %Ln частей занимают %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On an AVR the arrays take %Ln byte(s) of flash and %1 of RAM.</source>
        <translation>
            <numerusform>На AVR массивы занимают %Ln байт флеш-памяти и %1 — в ОЗУ.</numerusform>
            <numerusform>На AVR массивы занимают %Ln байта флеш-памяти и %1 — в ОЗУ.</numerusform>
            <numerusform>На AVR массивы занимают %Ln байт флеш-памяти и %1 — в ОЗУ.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It takes %Ln byte(s) of RAM, and at most %1 of stack.</source>
        <translation>
            <numerusform>Также нужен %Ln байт ОЗУ и не больше %1 в стеке.</numerusform>
            <numerusform>Также нужны %Ln байта ОЗУ и не больше %1 в стеке.</numerusform>
            <numerusform>Также нужно %Ln байт ОЗУ и не больше %1 в стеке.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs %Ln byte(s) of RAM, which is %1 more than the %2 there are.</source>
        <translation>
            <numerusform>Нужен %Ln байт ОЗУ, на %1 больше имеющихся %2.</numerusform>
            <numerusform>Нужны %Ln байта ОЗУ, на %1 больше имеющихся %2.</numerusform>
            <numerusform>Нужно %Ln байт ОЗУ, на %1 больше имеющихся %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs about %Ln byte(s) of flash, which is %1 more than the %2 there are.</source>
        <translation>
            <numerusform>Нужно около %Ln байта флеш-памяти, на %1 больше имеющихся %2.</numerusform>
            <numerusform>Нужно около %Ln байт флеш-памяти, на %1 больше имеющихся %2.</numerusform>
            <numerusform>Нужно около %Ln байт флеш-памяти, на %1 больше имеющихся %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it is a tight fit: %Ln of an Uno&apos;s %1 bytes of RAM (is|are) left for your own code. %2</source>
        <translation>
            <numerusform>памяти в обрез: из %1 байт ОЗУ Uno вашему коду остаётся %Ln байт. %2</numerusform>
            <numerusform>памяти в обрез: из %1 байт ОЗУ Uno вашему коду остаётся %Ln байта. %2</numerusform>
            <numerusform>памяти в обрез: из %1 байт ОЗУ Uno вашему коду остаётся %Ln байт. %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a template has at most %n tag(s)</source>
        <translation>
            <numerusform>в шаблоне может быть не больше %n тега</numerusform>
            <numerusform>в шаблоне может быть не больше %n тегов</numerusform>
            <numerusform>в шаблоне может быть не больше %n тегов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n столбец</numerusform>
            <numerusform>%n столбца</numerusform>
            <numerusform>%n столбцов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n строка</numerusform>
            <numerusform>%n строки</numerusform>
            <numerusform>%n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>up to %n character(s)</source>
        <translation>
            <numerusform>до %n символа</numerusform>
            <numerusform>до %n символов</numerusform>
            <numerusform>до %n символов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>rows of up to %n character(s)</source>
        <translation>
            <numerusform>строки до %n символа</numerusform>
            <numerusform>строки до %n символов</numerusform>
            <numerusform>строки до %n символов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it shows more than %n picture(s); ask for a longer hold time (--hold)</source>
        <translation>
            <numerusform>в записи больше %n изображения; увеличьте выдержку (--hold)</numerusform>
            <numerusform>в записи больше %n изображений; увеличьте выдержку (--hold)</numerusform>
            <numerusform>в записи больше %n изображений; увеличьте выдержку (--hold)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the panel cannot show this picture: its %1 x %2 cells need %n slot(s), and there are %3. Choose a size of at most %3 cells, such as 4 x 2</source>
        <translation>
            <numerusform>дисплей не может показать этот рисунок: его %1 x %2 ячейкам нужен %n слот, а их %3. Выберите размер не больше %3 ячеек, например 4 x 2</numerusform>
            <numerusform>дисплей не может показать этот рисунок: его %1 x %2 ячейкам нужны %n слота, а их %3. Выберите размер не больше %3 ячеек, например 4 x 2</numerusform>
            <numerusform>дисплей не может показать этот рисунок: его %1 x %2 ячейкам нужно %n слотов, а их %3. Выберите размер не больше %3 ячеек, например 4 x 2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n frame(s), and a glyph has %1 at most</source>
        <translation>
            <numerusform>в нём %n кадр, а у глифа их не более %1</numerusform>
            <numerusform>в нём %n кадра, а у глифа их не более %1</numerusform>
            <numerusform>в нём %n кадров, а у глифа их не более %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n screen(s)</source>
        <translation>
            <numerusform>в проекте может быть не больше %n экрана</numerusform>
            <numerusform>в проекте может быть не больше %n экранов</numerusform>
            <numerusform>в проекте может быть не больше %n экранов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed text(s)</source>
        <translation>
            <numerusform>%n изменённый текст</numerusform>
            <numerusform>%n изменённых текста</numerusform>
            <numerusform>%n изменённых текстов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n glyph(s)</source>
        <translation>
            <numerusform>%n глиф</numerusform>
            <numerusform>%n глифа</numerusform>
            <numerusform>%n глифов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n экран</numerusform>
            <numerusform>%n экрана</numerusform>
            <numerusform>%n экранов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n glyph(s)</source>
        <translation>
            <numerusform>в проекте может быть не больше %n глифа</numerusform>
            <numerusform>в проекте может быть не больше %n глифов</numerusform>
            <numerusform>в проекте может быть не больше %n глифов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>this row needs %n column(s), and the %1 has %2</source>
        <translation>
            <numerusform>этой строке нужен %n столбец, а у %1 их %2</numerusform>
            <numerusform>этой строке нужны %n столбца, а у %1 их %2</numerusform>
            <numerusform>этой строке нужно %n столбцов, а у %1 их %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has only %n row(s), so those below are dark</source>
        <translation>
            <numerusform>в нём только %n строка, поэтому нижние не горят</numerusform>
            <numerusform>в нём только %n строки, поэтому нижние не горят</numerusform>
            <numerusform>в нём только %n строк, поэтому нижние не горят</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>only the first 8 of its %n row(s) were taken</source>
        <translation>
            <numerusform>взяты только первые 8 из %n строки</numerusform>
            <numerusform>взяты только первые 8 из %n строк</numerusform>
            <numerusform>взяты только первые 8 из %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n number(s), and a glyph has 7 or 8 rows</source>
        <translation>
            <numerusform>в списке %n число, а в глифе 7 или 8 строк</numerusform>
            <numerusform>в списке %n числа, а в глифе 7 или 8 строк</numerusform>
            <numerusform>в списке %n чисел, а в глифе 7 или 8 строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>repeated and joined lists may make %n row(s) at most; split the file</source>
        <translation>
            <numerusform>повторённые и объединённые списки могут дать не больше %n строки; разделите файл</numerusform>
            <numerusform>повторённые и объединённые списки могут дать не больше %n строк; разделите файл</numerusform>
            <numerusform>повторённые и объединённые списки могут дать не больше %n строк; разделите файл</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the capture has more than %n channel(s)</source>
        <translation>
            <numerusform>в записи больше %n канала</numerusform>
            <numerusform>в записи больше %n каналов</numerusform>
            <numerusform>в записи больше %n каналов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the data lines are sound, and all %n byte(s) read back as they were sent</source>
        <translation>
            <numerusform>линии данных исправны, %n байт считан без искажений</numerusform>
            <numerusform>линии данных исправны, %n байта считаны без искажений</numerusform>
            <numerusform>линии данных исправны, %n байт считано без искажений</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the kept variables take %n byte(s), and at most 65,535 can be saved</source>
        <translation>
            <numerusform>хранимые переменные занимают %n байт, а сохранить можно не больше 65 535</numerusform>
            <numerusform>хранимые переменные занимают %n байта, а сохранить можно не больше 65 535</numerusform>
            <numerusform>хранимые переменные занимают %n байт, а сохранить можно не больше 65 535</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a table has at most %n cell(s)</source>
        <translation>
            <numerusform>в таблице может быть не больше %n ячейки</numerusform>
            <numerusform>в таблице может быть не больше %n ячеек</numerusform>
            <numerusform>в таблице может быть не больше %n ячеек</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a table has at most %n row(s)</source>
        <translation>
            <numerusform>в таблице может быть не больше %n строки</numerusform>
            <numerusform>в таблице может быть не больше %n строк</numerusform>
            <numerusform>в таблице может быть не больше %n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected a list of %n item(s)</source>
        <translation>
            <numerusform>ожидался список из %n элемента</numerusform>
            <numerusform>ожидался список из %n элементов</numerusform>
            <numerusform>ожидался список из %n элементов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected a list of %1 to %n item(s)</source>
        <translation>
            <numerusform>ожидался список длиной от %1 до %n элемента</numerusform>
            <numerusform>ожидался список длиной от %1 до %n элементов</numerusform>
            <numerusform>ожидался список длиной от %1 до %n элементов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected at most %n key(s)</source>
        <translation>
            <numerusform>ожидалось не больше %n ключа</numerusform>
            <numerusform>ожидалось не больше %n ключей</numerusform>
            <numerusform>ожидалось не больше %n ключей</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a file has at most %n (list or object|lists and objects)</source>
        <translation>
            <numerusform>в файле может быть не больше %n списка или объекта</numerusform>
            <numerusform>в файле может быть не больше %n списков и объектов</numerusform>
            <numerusform>в файле может быть не больше %n списков и объектов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a file has at most %n value(s)</source>
        <translation>
            <numerusform>в файле может быть не больше %n значения</numerusform>
            <numerusform>в файле может быть не больше %n значений</numerusform>
            <numerusform>в файле может быть не больше %n значений</numerusform>
        </translation>
    </message>
    <message>
        <source>A rotary encoder: A,B[,steps=2][,plain], auto, or none</source>
        <translation>Энкодер: A,B[,steps=2][,plain], auto или none</translation>
    </message>
    <message>
        <source>[PIN=]EVENT[,long=EVENT][,repeat], or none; repeatable</source>
        <translation>[PIN=]EVENT[,long=EVENT][,repeat] или none; можно повторять</translation>
    </message>
    <message>
        <source>Capture: the sampling period, where the file does not state it</source>
        <translation>Запись: период выборки, если он не указан в файле</translation>
    </message>
    <message>
        <source>--verify does not go with --play, --watch or --stdin</source>
        <translation>--verify несовместим с --play, --watch и --stdin</translation>
    </message>
    <message>
        <source>Stays, and runs the design on the board&apos;s knob and buttons</source>
        <translation>Не завершается и управляет проектом от энкодера и кнопок платы</translation>
    </message>
    <message>
        <source>this system has no font to write a PDF in. Install one, such as DejaVu Sans</source>
        <translation>в системе нет шрифта для PDF. Установите какой-нибудь, например DejaVu Sans</translation>
    </message>
    <message>
        <source>Plays a stream listing or a capture (VCD, .sr or CSV) on the emulator.</source>
        <translation>Воспроизводит на эмуляторе листинг потока или запись (VCD, .sr или CSV).</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2, not &quot;%3&quot;</source>
        <translation>ожидалось число от %1 до %2, а не «%3»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no pin, and the hardware has no buttons</source>
        <translation>«%1» — не вывод, а кнопок в оборудовании нет</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no pin, and the buttons are %2</source>
        <translation>«%1» — не вывод, а кнопки такие: %2</translation>
    </message>
    <message>
        <source>%1 leads to the panel</source>
        <translation>%1 идёт к дисплею</translation>
    </message>
    <message>
        <source>the hardware has no encoder. Name its pins with --encoder</source>
        <translation>в оборудовании нет энкодера. Укажите его выводы через --encoder</translation>
    </message>
    <message>
        <source>expected press BUTTON [MS], turn DETENTS [MS] or wait MS</source>
        <translation>ожидалось press BUTTON [MS], turn DETENTS [MS] или wait MS</translation>
    </message>
    <message>
        <source>only an ATmega328P or 2560 is simulated, which &quot;%1&quot; lacks. Give --board uno</source>
        <translation>симулируются только ATmega328P и 2560, а у «%1» их нет. Укажите --board uno</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no bundled bridge. Build the bridge&apos;s sketch for it, and give that as --firmware</source>
        <translation>для «%1» нет готового моста. Соберите для неё скетч моста и укажите его через --firmware</translation>
    </message>
    <message>
        <source>Presses and turns as this file&apos;s lines say, also those added later</source>
        <translation>Нажимает и вращает по строкам этого файла, в том числе добавленным позже</translation>
    </message>
    <message>
        <source>How long a contact chatters; 2000 unless told</source>
        <translation>Длительность дребезга контакта; по умолчанию 2000</translation>
    </message>
    <message>
        <source>Captures and stream listings (*.vcd *.sr *.csv *.stream *.txt);;All files (*)</source>
        <translation>Записи и листинги потока (*.vcd *.sr *.csv *.stream *.txt);;Все файлы (*)</translation>
    </message>
    <message>
        <source> ns</source>
        <translation> нс</translation>
    </message>
    <message>
        <source>Sampling period</source>
        <translation>Период выборки</translation>
    </message>
    <message>
        <source>Quirks</source>
        <translation>Особенности</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ещё</translation>
    </message>
    <message>
        <source>The sampling period, and other readings of the datasheets; the same as --sampling and --quirk</source>
        <translation>Период выборки и другие толкования документации; то же, что --sampling и --quirk</translation>
    </message>
    <message>
        <source>More &gt; Quirks</source>
        <translation>Ещё &gt; Особенности</translation>
    </message>
    <message>
        <source>More &gt; Sampling period</source>
        <translation>Ещё &gt; Период выборки</translation>
    </message>
    <message>
        <source>More (%1)</source>
        <translation>Ещё (%1)</translation>
    </message>
    <message>
        <source>Fonts (*.bdf)</source>
        <translation>Шрифты (*.bdf)</translation>
    </message>
    <message>
        <source>Captures (*.vcd *.sr *.csv)</source>
        <translation>Записи (*.vcd *.sr *.csv)</translation>
    </message>
    <message>
        <source>Glyphs in code or a font</source>
        <translation>Глифы в коде или шрифте</translation>
    </message>
    <message>
        <source>Screens in text or a sketch</source>
        <translation>Экраны в тексте или скетче</translation>
    </message>
    <message>
        <source>5  Controls</source>
        <translation>5  Управление</translation>
    </message>
    <message>
        <source>Turn clockwise</source>
        <translation>Поверните по часовой</translation>
    </message>
    <message>
        <source>Turn anticlockwise</source>
        <translation>Поверните против часовой</translation>
    </message>
    <message>
        <source>Press %1: %2</source>
        <translation>Нажмите %1: %2</translation>
    </message>
    <message>
        <source>Hold %1: %2</source>
        <translation>Удержите %1: %2</translation>
    </message>
    <message>
        <source>To work the design from the board, add a knob or buttons in step 2.</source>
        <translation>Чтобы управлять проектом с платы, добавьте энкодер или кнопки на шаге 2.</translation>
    </message>
    <message>
        <source>Flash the bridge again in step 1, so that it reads the controls.</source>
        <translation>Прошейте мост заново на шаге 1, чтобы он читал органы управления.</translation>
    </message>
    <message>
        <source>Every control answers.</source>
        <translation>Все органы управления отвечают.</translation>
    </message>
    <message>
        <source>Try each control.</source>
        <translation>Попробуйте каждый орган управления.</translation>
    </message>
    <message>
        <source>If the knob counts the wrong way, exchange A and B. If a click does not count once, change its steps.</source>
        <translation>Если энкодер считает в обратную сторону, поменяйте местами A и B. Если щелчок не равен одному отсчёту, измените число шагов.</translation>
    </message>
    <message>
        <source>Controls report</source>
        <translation>Отчёт об органах управления</translation>
    </message>
    <message>
        <source>Change Board</source>
        <translation>Смена платы</translation>
    </message>
    <message>
        <source>without /RES, a %1 on a 4-bit bus stays out of step if its host restarts in mid-byte</source>
        <translation>без /RES %1 на 4-битной шине теряет синхронизацию, если управляющее устройство перезапустится посреди байта</translation>
    </message>
    <message>
        <source>the design&apos;s setting &quot;Look-alike letters&quot; swaps such letters by itself, and then the screen needs %1 (&quot;lookAlikes&quot;: true in the file, or import --look-alikes)</source>
        <translation>настройка проекта «Похожие буквы» заменяет такие буквы сама, и тогда экрану нужно %1 (&quot;lookAlikes&quot;: true в файле или import --look-alikes)</translation>
    </message>
    <message>
        <source>a button: %1</source>
        <translation>кнопка: %1</translation>
    </message>
    <message>
        <source>smooth dot scroll moves to the left, and Hebrew to the right</source>
        <translation>плавная прокрутка идёт влево, а иврит — вправо</translation>
    </message>
    <message>
        <source>Greek letters</source>
        <translation>греческие буквы</translation>
    </message>
    <message>
        <source>Cyrillic letters</source>
        <translation>кириллические буквы</translation>
    </message>
    <message>
        <source>Hebrew letters</source>
        <translation>буквы иврита</translation>
    </message>
    <message>
        <source>Japanese katakana</source>
        <translation>знаки катаканы</translation>
    </message>
    <message>
        <source>Japanese hiragana</source>
        <translation>знаки хираганы</translation>
    </message>
    <message>
        <source>Chinese characters (kanji)</source>
        <translation>китайские иероглифы (кандзи)</translation>
    </message>
    <message>
        <source>Korean Hangul</source>
        <translation>знаки хангыля</translation>
    </message>
    <message>
        <source>the Arabic script</source>
        <translation>арабские буквы</translation>
    </message>
    <message>
        <source>the Armenian script</source>
        <translation>армянские буквы</translation>
    </message>
    <message>
        <source>the Georgian script</source>
        <translation>грузинские буквы</translation>
    </message>
    <message>
        <source>the Devanagari script</source>
        <translation>знаки деванагари</translation>
    </message>
    <message>
        <source>the Bengali script</source>
        <translation>бенгальские буквы</translation>
    </message>
    <message>
        <source>the Tamil script</source>
        <translation>тамильские буквы</translation>
    </message>
    <message>
        <source>the Thai script</source>
        <translation>тайские буквы</translation>
    </message>
    <message>
        <source>the Ethiopic script</source>
        <translation>эфиопские знаки</translation>
    </message>
    <message>
        <source>the script of %1</source>
        <translation>знаки вроде %1</translation>
    </message>
    <message>
        <source>%1 are neither in the font table %2 nor among their variable&apos;s characters, so %3 show as ?</source>
        <translation>%1 не входят ни в таблицу символов %2, ни в символы своей переменной, поэтому %3 выводятся как ?</translation>
    </message>
    <message>
        <source>look-alike letters save slots here: %1</source>
        <translation>похожие буквы экономят здесь слоты: %1</translation>
    </message>
    <message>
        <source>Look-alike letters</source>
        <translation>Похожие буквы</translation>
    </message>
    <message>
        <source>Where the slots run out, a letter shows as the ROM&apos;s capital, or without its accent.</source>
        <translation>Когда слотов не хватает, буква выводится как заглавная из ПЗУ или без диакритики.</translation>
    </message>
    <message>
        <source>address (RS, R/W) setup: the lines change while the strobe is active</source>
        <translation>установка адреса (RS, R/W): линии меняются при активном стробе</translation>
    </message>
    <message>
        <source>E was high when the recording began, or before the host drove its pins; its fall is not taken for a write</source>
        <translation>на E был высокий уровень в начале записи или до того, как устройство стало управлять выводами; его спад не считается записью</translation>
    </message>
    <message>
        <source>the picture depends on a point that the sources leave open</source>
        <translation>изображение зависит от того, что в источниках не определено</translation>
    </message>
    <message>
        <source>; this limit is assumed, not taken from a datasheet</source>
        <translation>; этот предел предполагается, а не взят из документации</translation>
    </message>
    <message>
        <source>; the sources differ, and this is the longer time</source>
        <translation>; источники расходятся, и это большее из значений</translation>
    </message>
    <message>
        <source>; counted from the start of the recording. If the panel was powered before that, say so with --powered</source>
        <translation>; отсчёт от начала записи. Если питание дисплея было подано раньше, укажите --powered</translation>
    </message>
    <message>
        <source>whether Clear undoes a shift and sets the address to 0, as Home does</source>
        <translation>отменяет ли Clear сдвиг и обнуляет ли адрес, как Home</translation>
    </message>
    <message>
        <source>whether a line has 64 cells or 40</source>
        <translation>64 или 40 ячеек в строке</translation>
    </message>
    <message>
        <source>where the address goes after the end of a line</source>
        <translation>куда переходит адрес после конца строки</translation>
    </message>
    <message>
        <source>whether the codes 08 to 0F repeat the custom glyphs</source>
        <translation>повторяют ли коды 08–0F пользовательские глифы</translation>
    </message>
    <message>
        <source>%1. --quirk %2 shows the other reading</source>
        <translation>%1. --quirk %2 показывает другое толкование</translation>
    </message>
    <message>
        <source>%1 on the bus %2, at %3 V. The board&apos;s pins are those of the %4.</source>
        <translation>%1 на шине %2, питание %3 В. Выводы указаны для платы %4.</translation>
    </message>
    <message>
        <source>the design is wired for the %1, not for an Uno</source>
        <translation>схема проекта рассчитана на %1, а не на Uno</translation>
    </message>
    <message>
        <source>%1 takes a width, a height and two offsets, of %2 at most</source>
        <translation>после %1 нужны ширина, высота и два смещения, не больше %2</translation>
    </message>
    <message>
        <source>the file is cut short inside this character</source>
        <translation>файл обрывается внутри этого символа</translation>
    </message>
    <message>
        <source>this font has shades of grey, and a dot is lit or dark</source>
        <translation>в этом шрифте есть оттенки серого, а точка либо горит, либо нет</translation>
    </message>
    <message numerus="yes">
        <source>a font may have %n character(s) at most</source>
        <translation>
            <numerusform>в шрифте может быть не больше %n символа</numerusform>
            <numerusform>в шрифте может быть не больше %n символов</numerusform>
            <numerusform>в шрифте может быть не больше %n символов</numerusform>
        </translation>
    </message>
    <message>
        <source>the character before this line has no ENDCHAR</source>
        <translation>у символа перед этой строкой нет ENDCHAR</translation>
    </message>
    <message>
        <source>BBX gives this character a height of %1, and its BITMAP one of %2</source>
        <translation>по BBX высота этого символа %1, а по BITMAP — %2</translation>
    </message>
    <message>
        <source>this character has no BBX</source>
        <translation>у этого символа нет BBX</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no row of this BITMAP in hexadecimal</source>
        <translation>«%1» — не шестнадцатеричная строка этого BITMAP</translation>
    </message>
    <message numerus="yes">
        <source>skipped %n character(s) of more than 5x8 dots: %1</source>
        <translation>
            <numerusform>пропущен %n символ крупнее 5x8 точек: %1</numerusform>
            <numerusform>пропущены %n символа крупнее 5x8 точек: %1</numerusform>
            <numerusform>пропущено %n символов крупнее 5x8 точек: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>moved %n character(s) to fit the cell: %1</source>
        <translation>
            <numerusform>%n символ сдвинут, чтобы уместиться в ячейке: %1</numerusform>
            <numerusform>%n символа сдвинуты, чтобы уместиться в ячейке: %1</numerusform>
            <numerusform>%n символов сдвинуто, чтобы уместиться в ячейке: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the channels are named after the analyser&apos;s probes, and the traffic makes no sense with %1. Say which probe is on each of %2 with --signal</source>
        <translation>каналы названы по щупам анализатора, и при %1 обмен не имеет смысла. Укажите через --signal, какой щуп стоит на каждом из %2</translation>
    </message>
    <message>
        <source>the channels are named after the analyser&apos;s probes, so %1 is a guess. If they were wired otherwise, say so with --signal</source>
        <translation>каналы названы по щупам анализатора, поэтому %1 — догадка. Если они были подключены иначе, укажите это через --signal</translation>
    </message>
    <message>
        <source>this table holds what a protocol analyser decoded; export the channels&apos; raw data instead</source>
        <translation>в этой таблице результат работы декодера протокола; экспортируйте исходные данные каналов</translation>
    </message>
    <message numerus="yes">
        <source>the table has no row of samples in its first %n line(s)</source>
        <translation>
            <numerusform>в первой %n строке таблицы нет отсчётов</numerusform>
            <numerusform>в первых %n строках таблицы нет отсчётов</numerusform>
            <numerusform>в первых %n строках таблицы нет отсчётов</numerusform>
        </translation>
    </message>
    <message>
        <source>this line has more than %1 KiB</source>
        <translation>эта строка больше %1 КиБ</translation>
    </message>
    <message>
        <source>the table has several columns of times; export the digital channels alone, with one</source>
        <translation>в таблице несколько столбцов времени; экспортируйте только цифровые каналы, с одним столбцом</translation>
    </message>
    <message>
        <source>the column of times has no unit; title it &quot;Time [s]&quot;, &quot;Time [us]&quot; or the like</source>
        <translation>у столбца времени нет единицы; назовите его &quot;Time [s]&quot;, &quot;Time [us]&quot; или подобным образом</translation>
    </message>
    <message>
        <source>no column holds the levels 0 and 1, and analogue channels are not read</source>
        <translation>ни в одном столбце нет уровней 0 и 1, а аналоговые каналы не читаются</translation>
    </message>
    <message>
        <source>time runs backwards</source>
        <translation>время идёт назад</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time</source>
        <translation>«%1» — не время</translation>
    </message>
    <message>
        <source>this row has no cell under %1; is the file cut short?</source>
        <translation>в этой строке нет ячейки под %1; не оборван ли файл?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under %2 is no level; expected 0 or 1</source>
        <translation>«%1» под %2 — не уровень; ожидалось 0 или 1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number</source>
        <translation>«%1» — не число</translation>
    </message>
    <message>
        <source>the capture states neither times nor a sample rate; give the nanoseconds from one sample to the next with --sampling</source>
        <translation>в записи нет ни времени, ни частоты выборки; укажите наносекунды между отсчётами через --sampling</translation>
    </message>
    <message>
        <source>the archive is damaged or cut short (%1)</source>
        <translation>архив повреждён или оборван (%1)</translation>
    </message>
    <message>
        <source>it cannot be unpacked (%1)</source>
        <translation>не удаётся распаковать (%1)</translation>
    </message>
    <message>
        <source>it does not have the size that the archive states</source>
        <translation>размер не совпадает с указанным в архиве</translation>
    </message>
    <message>
        <source>it is larger than %1 KiB</source>
        <translation>размер больше %1 КиБ</translation>
    </message>
    <message>
        <source>a sigrok session may have %1 MiB; export it as VCD, which may have any size</source>
        <translation>сеанс sigrok может занимать до %1 МиБ; экспортируйте его в VCD, размер которого не ограничен</translation>
    </message>
    <message>
        <source>this archive is no sigrok session. From another analyser&apos;s program, export the capture as CSV or VCD</source>
        <translation>этот архив — не сеанс sigrok. Из программы другого анализатора экспортируйте запись в CSV или VCD</translation>
    </message>
    <message>
        <source>this sigrok session is of version %1, and only those up to %2 are known; export it as VCD</source>
        <translation>у этого сеанса sigrok версия %1, а известны только версии до %2; экспортируйте его в VCD</translation>
    </message>
    <message>
        <source>the session has no logic channels, and analogue ones are not read</source>
        <translation>в сеансе нет логических каналов, а аналоговые не читаются</translation>
    </message>
    <message>
        <source>expected a unitsize from 1 to %1</source>
        <translation>ожидался unitsize от 1 до %1</translation>
    </message>
    <message>
        <source>the session lacks the part %1-%2 of its samples</source>
        <translation>в сеансе нет части отсчётов %1-%2</translation>
    </message>
    <message>
        <source>the session has no samples</source>
        <translation>в сеансе нет отсчётов</translation>
    </message>
    <message>
        <source>the session unpacks to more than %1 GiB; save a part of it, or export it as VCD</source>
        <translation>распакованный сеанс больше %1 ГиБ; сохраните его часть или экспортируйте в VCD</translation>
    </message>
    <message>
        <source>the sample rate is too low for so many samples</source>
        <translation>частота выборки слишком мала для такого числа отсчётов</translation>
    </message>
    <message>
        <source>the traffic shows a backpack with another pin map, so it was read with --pins %1</source>
        <translation>судя по обмену, у адаптера другая разводка, поэтому запись прочитана с --pins %1</translation>
    </message>
    <message>
        <source>the traffic makes more sense with another pin map of the backpack: --pins %1</source>
        <translation>обмен осмысленнее при другой разводке адаптера: --pins %1</translation>
    </message>
    <message>
        <source>this is no capture (VCD, sigrok&apos;s .sr, or CSV of levels), and no stream listing: %1</source>
        <translation>это не запись (VCD, .sr от sigrok или CSV с уровнями) и не листинг потока: %1</translation>
    </message>
    <message>
        <source>the module has no more rows, so another screen starts here</source>
        <translation>у модуля больше нет строк, поэтому здесь начинается новый экран</translation>
    </message>
    <message>
        <source>skipped a screen: %1</source>
        <translation>пропущен экран: %1</translation>
    </message>
    <message numerus="yes">
        <source>this screen has %n row(s), and the %1 has %2</source>
        <translation>
            <numerusform>на этом экране %n строка, а у %1 их %2</numerusform>
            <numerusform>на этом экране %n строки, а у %1 их %2</numerusform>
            <numerusform>на этом экране %n строк, а у %1 их %2</numerusform>
        </translation>
    </message>
    <message>
        <source>the screens are those of the first branch of each #if</source>
        <translation>экраны взяты из первой ветви каждого #if</translation>
    </message>
    <message>
        <source>%1() is not followed, so the text stands as it was printed</source>
        <translation>%1() не учитывается, поэтому текст стоит там, где был напечатан</translation>
    </message>
    <message>
        <source>the position &quot;%1&quot; is known only when the sketch runs; it is taken to be %2</source>
        <translation>позиция «%1» известна только при работе скетча; принято %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is known only when the sketch runs; its place is left blank, at a guessed width</source>
        <translation>«%1» известно только при работе скетча; место оставлено пустым, ширина угадана</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is known only when the sketch runs; its first choice is shown</source>
        <translation>«%1» известно только при работе скетча; показан первый вариант</translation>
    </message>
    <message>
        <source>println() also sends a line end, which a panel shows as two stray characters; they are left out</source>
        <translation>println() посылает ещё и конец строки, который дисплей показывает двумя лишними символами; они опущены</translation>
    </message>
    <message>
        <source>%1 goes beyond the module&apos;s cells, and is cut off</source>
        <translation>%1 выходит за ячейки модуля и обрезается</translation>
    </message>
    <message>
        <source>what createChar(%1) loads is known only when the sketch runs</source>
        <translation>что загружает createChar(%1), известно только при работе скетча</translation>
    </message>
    <message>
        <source>no glyph is known for slot %1, so its cell is left blank</source>
        <translation>глиф для слота %1 неизвестен, поэтому ячейка оставлена пустой</translation>
    </message>
    <message>
        <source>the sketch is too long to follow to its end, so screens may be missing</source>
        <translation>скетч слишком длинный, чтобы пройти его до конца; часть экранов может отсутствовать</translation>
    </message>
    <message numerus="yes">
        <source>this loop is followed for %n pass(|es) only</source>
        <translation>
            <numerusform>в этом цикле прослежен только %n проход</numerusform>
            <numerusform>в этом цикле прослежены только %n прохода</numerusform>
            <numerusform>в этом цикле прослежено только %n проходов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n number(s), taken for a command, a slot or an end mark</source>
        <translation>
            <numerusform>опущено %n число: это, видимо, команда, слот или метка конца</numerusform>
            <numerusform>опущены %n числа: это, видимо, команда, слот или метка конца</numerusform>
            <numerusform>опущено %n чисел: это, видимо, команда, слот или метка конца</numerusform>
        </translation>
    </message>
    <message>
        <source>it has dots to the left of the five that a panel shows</source>
        <translation>в нём есть точки левее тех пяти, что показывает дисплей</translation>
    </message>
    <message>
        <source>this is a guess from its looks, since nothing here loads it as a glyph</source>
        <translation>это догадка по внешнему виду: здесь ничто не загружает его как глиф</translation>
    </message>
    <message>
        <source>the controls need a reflash: this bridge is too old to read them. Flash the bridge firmware that came with this program</source>
        <translation>для органов управления нужна перепрошивка: этот мост слишком стар и не читает их. Прошейте мост из комплекта этой программы</translation>
    </message>
    <message>
        <source>%1 of the %2 carries the serial link</source>
        <translation>%1 платы %2 занят последовательной связью</translation>
    </message>
    <message>
        <source>%1 of the %2 leads to its flash memory, and the board stops if it is used</source>
        <translation>%1 платы %2 идёт к её флеш-памяти, и при его использовании плата остановится</translation>
    </message>
    <message>
        <source>%1 of the %2 is an analogue input only</source>
        <translation>%1 платы %2 — только аналоговый вход</translation>
    </message>
    <message>
        <source>%1 of the %2 is used on the board, and is not on its headers</source>
        <translation>%1 платы %2 занят на самой плате и не выведен на разъёмы</translation>
    </message>
    <message>
        <source>%1 of the %2 cannot be used, since the bridge takes 14 to 19 for A0 to A5</source>
        <translation>%1 платы %2 использовать нельзя: мост понимает 14–19 как A0–A5</translation>
    </message>
    <message>
        <source>the %1 has no pin &quot;%2&quot;</source>
        <translation>у платы %1 нет вывода «%2»</translation>
    </message>
    <message>
        <source>%1; expected a pin among %2</source>
        <translation>%1; ожидался один из выводов %2</translation>
    </message>
    <message>
        <source>there is no board &quot;%1&quot;; there are %2</source>
        <translation>платы «%1» нет; есть %2</translation>
    </message>
    <message>
        <source>%1 V board</source>
        <translation>Плата на %1 В</translation>
    </message>
    <message>
        <source>Another board with an Uno&apos;s pins, %1 V</source>
        <translation>Другая плата с выводами Uno, %1 В</translation>
    </message>
    <message>
        <source>%1, old boot loader</source>
        <translation>%1, старый загрузчик</translation>
    </message>
    <message>
        <source>%1 drives the board&apos;s LED, which overcomes a pull-up, and a switch would short it. Choose another pin</source>
        <translation>%1 управляет светодиодом платы, который пересиливает подтяжку, а кнопка замкнула бы его. Выберите другой вывод</translation>
    </message>
    <message>
        <source>%1 must be low while the board starts, so it cannot have a switch&apos;s pull-up</source>
        <translation>при запуске платы на %1 нужен низкий уровень, поэтому подтяжка кнопки на нём недопустима</translation>
    </message>
    <message>
        <source>%1 must be high while the board starts, and an encoder can rest closed</source>
        <translation>при запуске платы на %1 нужен высокий уровень, а энкодер может стоять замкнутым</translation>
    </message>
    <message>
        <source>the %1 has no spare pin left. Choose a bus with fewer lines, or fewer controls</source>
        <translation>у платы %1 не осталось свободных выводов. Выберите шину с меньшим числом линий или уберите часть органов управления</translation>
    </message>
    <message>
        <source>button %1</source>
        <translation>кнопка %1</translation>
    </message>
    <message numerus="yes">
        <source>there can be at most %n button(s)</source>
        <translation>
            <numerusform>может быть не больше %n кнопки</numerusform>
            <numerusform>может быть не больше %n кнопок</numerusform>
            <numerusform>может быть не больше %n кнопок</numerusform>
        </translation>
    </message>
    <message>
        <source>encoder</source>
        <translation>энкодер</translation>
    </message>
    <message>
        <source>a detent has 2 or 4 steps</source>
        <translation>в щелчке 2 или 4 шага</translation>
    </message>
    <message>
        <source>it needs an event, such as ok</source>
        <translation>ей нужно событие, например ok</translation>
    </message>
    <message>
        <source>a button that is held can repeat, or be a long press, but not both</source>
        <translation>удержание кнопки даёт либо повтор, либо долгое нажатие, но не то и другое</translation>
    </message>
    <message>
        <source>encoder A</source>
        <translation>энкодер A</translation>
    </message>
    <message>
        <source>encoder B</source>
        <translation>энкодер B</translation>
    </message>
    <message>
        <source>expected PIN=EVENT, then perhaps long=EVENT or repeat, as in A2=ok,long=back</source>
        <translation>ожидалось PIN=EVENT, затем, возможно, long=EVENT или repeat, например A2=ok,long=back</translation>
    </message>
    <message>
        <source>expected two pins or auto, then perhaps steps=N and plain, as in A2,A3,steps=2</source>
        <translation>ожидались два вывода или auto, затем, возможно, steps=N и plain, например A2,A3,steps=2</translation>
    </message>
    <message>
        <source>an %1 has one fixed ROM, and the hardware settings say that it is %2, not %3</source>
        <translation>у %1 одно постоянное ПЗУ, и по настройкам оборудования это %2, а не %3</translation>
    </message>
    <message>
        <source>the ROM of this %1 is drawn with the dots of a near relative, %2; some shapes, and the rarer codes, may differ on the panel</source>
        <translation>ПЗУ этого %1 нарисовано точками близкой таблицы %2; некоторые начертания и редкие коды на дисплее могут отличаться</translation>
    </message>
    <message>
        <source>. For a module with an I2C backpack, write &quot;pcf8574&quot;. Controllers with a serial bus of their own, such as the ST7032 and the AiP31068, are not supported</source>
        <translation>. Для модуля с адаптером I2C укажите &quot;pcf8574&quot;. Контроллеры с собственной последовательной шиной, такие как ST7032 и AiP31068, не поддерживаются</translation>
    </message>
    <message>
        <source>the %1 is not supported, nor are its kin with a serial bus of their own, such as the ST7032 and the AiP31068; supported: %2</source>
        <translation>%1 не поддерживается, как и родственные контроллеры с собственной последовательной шиной, такие как ST7032 и AiP31068; поддерживаются: %2</translation>
    </message>
    <message numerus="yes">
        <source>one controller drives at most %n cell(s), and this module has %1. Modules with two controllers, such as the 40x4 with its two E lines, are not supported</source>
        <translation>
            <numerusform>один контроллер обслуживает не больше %n ячейки, а у этого модуля их %1. Модули с двумя контроллерами, такие как 40x4 с двумя линиями E, не поддерживаются</numerusform>
            <numerusform>один контроллер обслуживает не больше %n ячеек, а у этого модуля их %1. Модули с двумя контроллерами, такие как 40x4 с двумя линиями E, не поддерживаются</numerusform>
            <numerusform>один контроллер обслуживает не больше %n ячеек, а у этого модуля их %1. Модули с двумя контроллерами, такие как 40x4 с двумя линиями E, не поддерживаются</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>on a %1 with %n line(s), row %2 starts at %3</source>
        <translation>
            <numerusform>у %1 с %n строкой строка %2 начинается с %3</numerusform>
            <numerusform>у %1 с %n строками строка %2 начинается с %3</numerusform>
            <numerusform>у %1 с %n строками строка %2 начинается с %3</numerusform>
        </translation>
    </message>
    <message>
        <source>a %1 module has no split row</source>
        <translation>у модуля на %1 не бывает разделённой строки</translation>
    </message>
    <message>
        <source>the %1 has too few pins for the bus %2; it has enough for %3</source>
        <translation>у платы %1 слишком мало выводов для шины %2; их хватает для %3</translation>
    </message>
    <message>
        <source>%1 is an input only, and cannot drive %2</source>
        <translation>%1 — только вход и не может управлять %2</translation>
    </message>
    <message>
        <source>%1 must be low while the board starts, and the panel or its resistor may pull %2 high</source>
        <translation>при запуске платы на %1 нужен низкий уровень, а дисплей или его резистор может подтянуть %2 вверх</translation>
    </message>
    <message>
        <source>%1 must be high while the board starts, and %2 is pulled low</source>
        <translation>при запуске платы на %1 нужен высокий уровень, а %2 подтянут вниз</translation>
    </message>
    <message>
        <source>the firmware calls I2C address %1, but the panel is on the %2 bus; if the traffic is for the panel, give --bus pcf8574 or --bus i2c</source>
        <translation>прошивка обращается к адресу I2C %1, а дисплей на шине %2; если обмен предназначен дисплею, укажите --bus pcf8574 или --bus i2c</translation>
    </message>
    <message>
        <source>the I2C unit is on, as after Wire.begin(), but has sent nothing; while it is on, the firmware cannot move %1 and %2 itself</source>
        <translation>блок I2C включён, как после Wire.begin(), но ничего не передал; пока он включён, прошивка не может сама управлять %1 и %2</translation>
    </message>
    <message>
        <source>the firmware uses the I2C unit, but the panel is on other pins; give --pins sda=%1,scl=%2</source>
        <translation>прошивка использует блок I2C, а дисплей на других выводах; укажите --pins sda=%1,scl=%2</translation>
    </message>
    <message>
        <source>the firmware calls I2C address %1, but the panel is at 0x%2; see --address</source>
        <translation>прошивка обращается к адресу I2C %1, а адрес дисплея 0x%2; см. --address</translation>
    </message>
    <message>
        <source>the firmware uses the SPI unit, but the panel is on the %1 bus; if the traffic is for the panel, give --bus spi</source>
        <translation>прошивка использует блок SPI, а дисплей на шине %1; если обмен предназначен дисплею, укажите --bus spi</translation>
    </message>
    <message>
        <source>the firmware uses the SPI unit, but the panel is on other pins; give --pins scl=%1,sdi=%2 and the pin of cs</source>
        <translation>прошивка использует блок SPI, а дисплей на других выводах; укажите --pins scl=%1,sdi=%2 и вывод cs</translation>
    </message>
    <message>
        <source>the firmware has driven no pin</source>
        <translation>прошивка не управляла ни одним выводом</translation>
    </message>
    <message>
        <source>the firmware has driven %1, but never the panel&apos;s %2; give its wiring with --bus and --pins</source>
        <translation>прошивка управляла %1, но ни разу — линией %2 дисплея; укажите схему через --bus и --pins</translation>
    </message>
    <message>
        <source>%1; see --address</source>
        <translation>%1; см. --address</translation>
    </message>
    <message>
        <source>no instruction has reached it; check --module, --bus and --pins</source>
        <translation>до него не дошла ни одна инструкция; проверьте --module, --bus и --pins</translation>
    </message>
    <message>
        <source>instructions have reached it, but the display is off; if the firmware switches it on, check --module and --pins</source>
        <translation>инструкции дошли, но отображение выключено; если прошивка его включает, проверьте --module и --pins</translation>
    </message>
    <message>
        <source>the display is on, but no character is in view</source>
        <translation>отображение включено, но ни одного символа не видно</translation>
    </message>
    <message>
        <source>the panel is blank: %1</source>
        <translation>дисплей пуст: %1</translation>
    </message>
    <message>
        <source>the Wire library</source>
        <translation>библиотека Wire</translation>
    </message>
    <message>
        <source>an I2C or SPI unit cannot drive the %1 bus</source>
        <translation>блок I2C или SPI не может управлять шиной %1</translation>
    </message>
    <message>
        <source>the %1 takes words of ten bits, which the SPI library cannot send</source>
        <translation>%1 принимает десятибитные слова, которые библиотека SPI передавать не умеет</translation>
    </message>
    <message>
        <source>the sketch sends on the pins of the board&apos;s own unit, but the design has the panel on %1 and %2</source>
        <translation>скетч передаёт через выводы аппаратного блока платы, а в проекте дисплей подключён к %1 и %2</translation>
    </message>
    <message>
        <source>the controls</source>
        <translation>органы управления</translation>
    </message>
    <message>
        <source>saving the settings</source>
        <translation>сохранение настроек</translation>
    </message>
    <message>
        <source>the Arduino IDE does not take &quot;%1&quot; as a sketch&apos;s name; export to a folder such as &quot;%2&quot;</source>
        <translation>Arduino IDE не принимает «%1» как имя скетча; экспортируйте в папку вроде «%2»</translation>
    </message>
    <message>
        <source>Hardware I2C or SPI</source>
        <translation>Аппаратный I2C или SPI</translation>
    </message>
    <message>
        <source>Sends through an I2C or SPI unit: in C with one function of yours, in a sketch with Wire or SPI</source>
        <translation>Передаёт через блок I2C или SPI: в C — одной вашей функцией, в скетче — через Wire или SPI</translation>
    </message>
    <message>
        <source>%1: the design that was here is kept as %2; to add to a design rather than replace it, use --into %1</source>
        <translation>%1: прежний проект сохранён как %2; чтобы дополнить проект, а не заменить его, используйте --into %1</translation>
    </message>
    <message>
        <source>--language takes a code such as de or pt-BR, not &quot;%1&quot;</source>
        <translation>--language принимает код вроде de или pt-BR, а не «%1»</translation>
    </message>
    <message>
        <source>no language is named, so this is a template; name one with --language</source>
        <translation>язык не указан, поэтому это шаблон; укажите язык через --language</translation>
    </message>
    <message>
        <source>--%1 goes only with the format %2</source>
        <translation>--%1 применим только к формату %2</translation>
    </message>
    <message>
        <source>Lets the ROM&apos;s capitals and plain letters stand in where slots run out</source>
        <translation>Подставляет заглавные и простые буквы из ПЗУ, когда не хватает слотов</translation>
    </message>
    <message>
        <source>Writes the texts for translators, as CSV or gettext PO.</source>
        <translation>Записывает тексты для переводчиков в CSV или gettext PO.</translation>
    </message>
    <message>
        <source>csv, po, or pot for a template; the suffix of -o unless told</source>
        <translation>csv, po или pot для шаблона; по умолчанию — расширение из -o</translation>
    </message>
    <message>
        <source>Of a po file; taken from a name such as de.po unless told</source>
        <translation>Для файла po; по умолчанию берётся из имени вроде de.po</translation>
    </message>
    <message>
        <source>Of a csv file: comma, semicolon, tab</source>
        <translation>Для файла csv: comma, semicolon, tab</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 от %2 к %3</translation>
    </message>
    <message>
        <source>the flashing was interrupted. If it had begun to write, flash the board again</source>
        <translation>прошивка прервана. Если запись уже началась, прошейте плату заново</translation>
    </message>
    <message>
        <source>Lists the boards, with the logic level and the free pins of each.</source>
        <translation>Перечисляет платы с их логическими уровнями и свободными выводами.</translation>
    </message>
    <message>
        <source>Lists a module&apos;s pins and jumpers and the controls, and where each pin goes.</source>
        <translation>Перечисляет выводы и перемычки модуля, органы управления и подключение каждого вывода.</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.po)</source>
        <translation>Переводы (*.csv *.tsv *.po)</translation>
    </message>
    <message>
        <source>Translations (CSV or PO)</source>
        <translation>Переводы (CSV или PO)</translation>
    </message>
    <message>
        <source>A PO file is for one language, such as de or pt-BR:</source>
        <translation>Файл PO — для одного языка, например de или pt-BR:</translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet (*.csv)</source>
        <translation>CSV, для электронной таблицы (*.csv)</translation>
    </message>
    <message>
        <source>gettext PO, for one language (*.po)</source>
        <translation>gettext PO, для одного языка (*.po)</translation>
    </message>
    <message>
        <source>gettext template (*.pot)</source>
        <translation>Шаблон gettext (*.pot)</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.txt *.po);;All files (*)</source>
        <translation>Переводы (*.csv *.tsv *.txt *.po);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Add Button</source>
        <translation>Добавить кнопку</translation>
    </message>
    <message>
        <source>Pin of button %1</source>
        <translation>Вывод кнопки %1</translation>
    </message>
    <message>
        <source>An encoder&apos;s push switch is a button too.</source>
        <translation>Нажатие энкодера — тоже кнопка.</translation>
    </message>
    <message>
        <source>Rotary encoder</source>
        <translation>Энкодер</translation>
    </message>
    <message>
        <source>Pin A of the encoder</source>
        <translation>Вывод A энкодера</translation>
    </message>
    <message>
        <source>Pin B of the encoder</source>
        <translation>Вывод B энкодера</translation>
    </message>
    <message>
        <source>Steps a detent</source>
        <translation>Шагов на щелчок</translation>
    </message>
    <message>
        <source>4 steps a detent</source>
        <translation>4 шага на щелчок</translation>
    </message>
    <message>
        <source>2 steps a detent</source>
        <translation>2 шага на щелчок</translation>
    </message>
    <message>
        <source>Choose 2 if only every second click counts.</source>
        <translation>Выберите 2, если считается только каждый второй щелчок.</translation>
    </message>
    <message>
        <source>Accelerate</source>
        <translation>Ускорение</translation>
    </message>
    <message>
        <source>A fast turn changes a number in larger steps.</source>
        <translation>Быстрое вращение меняет число крупными шагами.</translation>
    </message>
    <message>
        <source>Held: nothing more</source>
        <translation>Удержание: ничего</translation>
    </message>
    <message>
        <source>Held: repeats</source>
        <translation>Удержание: повтор</translation>
    </message>
    <message>
        <source>Held: %1</source>
        <translation>Удержание: %1</translation>
    </message>
    <message>
        <source>Button %1</source>
        <translation>Кнопка %1</translation>
    </message>
    <message>
        <source>Event of button %1</source>
        <translation>Событие кнопки %1</translation>
    </message>
    <message>
        <source>Holding button %1</source>
        <translation>Удержание кнопки %1</translation>
    </message>
    <message>
        <source>Remove button %1</source>
        <translation>Удалить кнопку %1</translation>
    </message>
    <message>
        <source>Spare pin</source>
        <translation>Свободный</translation>
    </message>
    <message>
        <source>Controls and Wiring</source>
        <translation>Управление и схема</translation>
    </message>
    <message>
        <source>Uno, or Mega</source>
        <translation>Uno или Mega</translation>
    </message>
    <message>
        <source>this is no Dotcell design, but plain text; a mock-up, source code or translations can be imported</source>
        <translation>это не проект Dotcell, а простой текст; макет, исходный код или переводы можно импортировать</translation>
    </message>
    <message>
        <source>this is a table (CSV) of a kind that Dotcell does not read: it is no capture, and lacks the columns screen, row, column and item of translations</source>
        <translation>такие таблицы (CSV) Dotcell не читает: это не запись, и в ней нет столбцов переводов screen, row, column и item</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: it is UTF-8 that was read in the encoding %2, and probably means &quot;%3&quot;; open the original as UTF-8</source>
        <translation>«%1», похоже, декодировано неверно: это UTF-8, прочитанный в кодировке %2, и, вероятно, означает «%3»; откройте оригинал как UTF-8</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: a program that read it in the wrong encoding has lost characters</source>
        <translation>«%1», похоже, декодировано неверно: программа прочла его не в той кодировке и потеряла символы</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: it is text of another encoding that was read as windows-1252; in windows-1251 it is &quot;%2&quot;</source>
        <translation>«%1», похоже, декодировано неверно: это текст в другой кодировке, прочитанный как windows-1252; в windows-1251 это «%2»</translation>
    </message>
    <message>
        <source>the box fits the module, so it is read as part of the screen</source>
        <translation>рамка умещается на модуле, поэтому считается частью экрана</translation>
    </message>
    <message>
        <source>&quot;%1&quot; for &quot;%2&quot; has lost characters to a code page, so &quot;%3&quot; stays; save the file as UTF-8</source>
        <translation>«%1» для «%2» потеряло символы из-за кодовой страницы, поэтому остаётся «%3»; сохраните файл в UTF-8</translation>
    </message>
    <message>
        <source>&quot;%1&quot; for &quot;%2&quot; has lost characters to a code page, and is left out; save the file as UTF-8</source>
        <translation>«%1» для «%2» потеряло символы из-за кодовой страницы и пропущено; сохраните файл в UTF-8</translation>
    </message>
    <message>
        <source>this is no table of translations: there is no header with the columns %1; export the translations, and fill in that table</source>
        <translation>это не таблица переводов: нет заголовка со столбцами %1; экспортируйте переводы и заполните ту таблицу</translation>
    </message>
    <message>
        <source>neither the header nor the file&apos;s name tells the language; add a line &quot;Language: de\n&quot; to the header, or name the file de.po</source>
        <translation>язык не указан ни в заголовке, ни в имени файла; добавьте в заголовок строку &quot;Language: de\n&quot; или назовите файл de.po</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for the design&apos;s &quot;%2&quot;</source>
        <translation>«%1» принят за язык проекта «%2»</translation>
    </message>
    <message>
        <source>the header&apos;s language, &quot;%1&quot;, is no code such as de or pt_BR</source>
        <translation>язык в заголовке, «%1», — не код вроде de или pt_BR</translation>
    </message>
    <message>
        <source>the file&apos;s name suggests &quot;%1&quot;, but its header says &quot;%2&quot;, which is taken</source>
        <translation>имя файла указывает на «%1», но в заголовке стоит «%2», он и принят</translation>
    </message>
    <message numerus="yes">
        <source>skipped %n more (entry|entries) that the design has no text for</source>
        <translation>
            <numerusform>пропущена ещё %n запись без текста в проекте</numerusform>
            <numerusform>пропущены ещё %n записи без текста в проекте</numerusform>
            <numerusform>пропущено ещё %n записей без текста в проекте</numerusform>
        </translation>
    </message>
    <message>
        <source>no entry belongs to this design: each msgid must be one of its texts in &quot;%1&quot;</source>
        <translation>ни одна запись не относится к этому проекту: каждый msgid должен быть одним из его текстов на «%1»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has several entries, and this one&apos;s msgctxt names no place of it</source>
        <translation>у «%1» несколько записей, и msgctxt этой не называет ни одного из его мест</translation>
    </message>
    <message>
        <source>the design has no text &quot;%1&quot;</source>
        <translation>в проекте нет текста «%1»</translation>
    </message>
    <message>
        <source>skipped: &quot;%1&quot; is marked fuzzy, so it still needs a translator&apos;s review</source>
        <translation>пропущено: «%1» помечено как fuzzy и ещё требует проверки переводчиком</translation>
    </message>
    <message>
        <source>a design&apos;s texts have no plural forms, so only the first is taken</source>
        <translation>у текстов проекта нет форм множественного числа, поэтому взята только первая</translation>
    </message>
    <message>
        <source>every msgstr is empty, as in a template, so there is nothing to take</source>
        <translation>все msgstr пусты, как в шаблоне, поэтому брать нечего</translation>
    </message>
    <message>
        <source>avrdude, which does the flashing, is not installed. Put it on the PATH, or install the Arduino IDE with its AVR boards</source>
        <translation>avrdude, выполняющий прошивку, не установлен. Добавьте его в PATH или установите Arduino IDE с платами AVR</translation>
    </message>
    <message>
        <source>the board is gone. Plug it into the same socket as before, or connect anew</source>
        <translation>плата пропала. Вставьте её в тот же разъём или подключитесь заново</translation>
    </message>
    <message>
        <source>Use a level shifter made of MOSFETs, such as a BSS138 board, and give it ground and both supplies. A TXB0104 or TXB0108 is too weak for the resistors.</source>
        <translation>Используйте преобразователь уровней на MOSFET, например плату на BSS138, и подайте на него землю и оба питания. TXB0104 и TXB0108 слишком слабы для этих резисторов.</translation>
    </message>
    <message>
        <source>E must rest low, and a MOSFET shifter pulls it up. Take E through a buffer instead: a %1 on the panel&apos;s supply, with E&apos;s resistor at its input.</source>
        <translation>В покое на E нужен низкий уровень, а преобразователь на MOSFET подтягивает его вверх. Пропустите E через буфер: %1 с питанием от дисплея и резистором линии E на входе.</translation>
    </message>
    <message>
        <source>A line that only the board drives can go through a buffer instead: a %1 on the panel&apos;s supply, with the line&apos;s resistor at its input.</source>
        <translation>Линию, которой управляет только плата, можно пропустить через буфер: %1 с питанием от дисплея и резистором линии на входе.</translation>
    </message>
    <message>
        <source>This board is not known here. Check in its documents that it has these pins, by these names, and that they are free.</source>
        <translation>Эта плата здесь неизвестна. Проверьте по её документации, что у неё есть эти выводы с такими именами и что они свободны.</translation>
    </message>
    <message>
        <source>To share the bus with other I2C devices, put SDA on %1 and SCL on %2.</source>
        <translation>Чтобы делить шину с другими устройствами I2C, подключите SDA к %1, а SCL к %2.</translation>
    </message>
    <message>
        <source>The boot loader flashes %1, which the panel may take for a signal.</source>
        <translation>Загрузчик мигает выводом %1, и дисплей может принять это за сигнал.</translation>
    </message>
    <message>
        <source>%1 is not free on a module with PSRAM, such as a WROVER.</source>
        <translation>На модуле с PSRAM, например WROVER, %1 занят.</translation>
    </message>
    <message>
        <source>The board does not start while the button on %1 is held.</source>
        <translation>Плата не запустится, пока нажата кнопка на %1.</translation>
    </message>
    <message>
        <source>An encoder&apos;s middle pin goes to GND, and a module&apos;s + to %1 V. If it counts the wrong way, exchange A and B.</source>
        <translation>Средний вывод энкодера идёт на GND, а + модуля — на %1 В. Если счёт идёт в обратную сторону, поменяйте местами A и B.</translation>
    </message>
    <message>
        <source>%1, repeats</source>
        <translation>%1, с повтором</translation>
    </message>
    <message>
        <source>%1; held: %2</source>
        <translation>%1; удержание: %2</translation>
    </message>
    <message>
        <source>Encoder A</source>
        <translation>Энкодер A</translation>
    </message>
    <message>
        <source>closes first for cw</source>
        <translation>первым замыкается при cw</translation>
    </message>
    <message>
        <source>Encoder B</source>
        <translation>Энкодер B</translation>
    </message>
    <message>
        <source>closes first for ccw</source>
        <translation>первым замыкается при ccw</translation>
    </message>
    <message>
        <source>this is a binary file of a kind that Dotcell does not read; if it is UTF-16 text, name that encoding (--encoding UTF-16LE)</source>
        <translation>такие двоичные файлы Dotcell не читает; если это текст в UTF-16, укажите кодировку (--encoding UTF-16LE)</translation>
    </message>
    <message>
        <source>save it as CSV</source>
        <translation>сохраните файл как CSV</translation>
    </message>
    <message>
        <source>save it as plain text</source>
        <translation>сохраните файл как простой текст</translation>
    </message>
    <message>
        <source>unpack it first</source>
        <translation>сначала распакуйте файл</translation>
    </message>
    <message>
        <source>save it as PNG</source>
        <translation>сохраните файл как PNG</translation>
    </message>
    <message>
        <source>convert it to gettext PO</source>
        <translation>преобразуйте файл в gettext PO</translation>
    </message>
    <message>
        <source>convert it to BDF</source>
        <translation>преобразуйте файл в BDF</translation>
    </message>
    <message>
        <source>export it as VCD or CSV</source>
        <translation>экспортируйте в VCD или CSV</translation>
    </message>
    <message>
        <source>it can be imported</source>
        <translation>файл можно импортировать</translation>
    </message>
    <message>
        <source>import its source code instead</source>
        <translation>импортируйте вместо этого исходный код</translation>
    </message>
    <message>
        <source>an Excel workbook (XLSX)</source>
        <translation>книга Excel (XLSX)</translation>
    </message>
    <message>
        <source>a Word document (DOCX)</source>
        <translation>документ Word (DOCX)</translation>
    </message>
    <message>
        <source>a PowerPoint presentation (PPTX)</source>
        <translation>презентация PowerPoint (PPTX)</translation>
    </message>
    <message>
        <source>an OpenDocument spreadsheet (ODS)</source>
        <translation>таблица OpenDocument (ODS)</translation>
    </message>
    <message>
        <source>an OpenDocument file (ODT or the like)</source>
        <translation>файл OpenDocument (ODT или подобный)</translation>
    </message>
    <message>
        <source>a Numbers or Pages document</source>
        <translation>документ Numbers или Pages</translation>
    </message>
    <message>
        <source>a Saleae Logic session (SAL)</source>
        <translation>сеанс Saleae Logic (SAL)</translation>
    </message>
    <message>
        <source>export its raw data as CSV</source>
        <translation>экспортируйте исходные данные в CSV</translation>
    </message>
    <message>
        <source>a DSView session (DSL)</source>
        <translation>сеанс DSView (DSL)</translation>
    </message>
    <message>
        <source>a sigrok session</source>
        <translation>сеанс sigrok</translation>
    </message>
    <message>
        <source>a zip archive, such as a workbook or a session of another program</source>
        <translation>архив zip, например книга таблиц или сеанс другой программы</translation>
    </message>
    <message>
        <source>a TrueType or OpenType font</source>
        <translation>шрифт TrueType или OpenType</translation>
    </message>
    <message>
        <source>a PCF or PSF font</source>
        <translation>шрифт PCF или PSF</translation>
    </message>
    <message>
        <source>a compiled gettext catalogue (MO)</source>
        <translation>скомпилированный каталог gettext (MO)</translation>
    </message>
    <message>
        <source>import the PO file that it was made from</source>
        <translation>импортируйте исходный файл PO</translation>
    </message>
    <message>
        <source>a compiled program</source>
        <translation>скомпилированная программа</translation>
    </message>
    <message>
        <source>a TIFF image</source>
        <translation>изображение TIFF</translation>
    </message>
    <message>
        <source>a capture of network packets (PCAP)</source>
        <translation>запись сетевых пакетов (PCAP)</translation>
    </message>
    <message>
        <source>an old Excel workbook or Word document (XLS, DOC)</source>
        <translation>старая книга Excel или документ Word (XLS, DOC)</translation>
    </message>
    <message>
        <source>save it as CSV or plain text</source>
        <translation>сохраните файл как CSV или простой текст</translation>
    </message>
    <message>
        <source>a gzip archive</source>
        <translation>архив gzip</translation>
    </message>
    <message>
        <source>a bzip2 archive</source>
        <translation>архив bzip2</translation>
    </message>
    <message>
        <source>an xz archive</source>
        <translation>архив xz</translation>
    </message>
    <message>
        <source>a Zstandard archive</source>
        <translation>архив Zstandard</translation>
    </message>
    <message>
        <source>a 7-Zip archive</source>
        <translation>архив 7-Zip</translation>
    </message>
    <message>
        <source>a RAR archive</source>
        <translation>архив RAR</translation>
    </message>
    <message>
        <source>a tar archive</source>
        <translation>архив tar</translation>
    </message>
    <message>
        <source>a compiled Qt translation (QM)</source>
        <translation>скомпилированный перевод Qt (QM)</translation>
    </message>
    <message>
        <source>a compiled program (ELF)</source>
        <translation>скомпилированная программа (ELF)</translation>
    </message>
    <message>
        <source>a firmware image (UF2)</source>
        <translation>образ прошивки (UF2)</translation>
    </message>
    <message>
        <source>a web font (WOFF)</source>
        <translation>веб-шрифт (WOFF)</translation>
    </message>
    <message>
        <source>a PNG image</source>
        <translation>изображение PNG</translation>
    </message>
    <message>
        <source>a JPEG image</source>
        <translation>изображение JPEG</translation>
    </message>
    <message>
        <source>a GIF image</source>
        <translation>изображение GIF</translation>
    </message>
    <message>
        <source>a BMP image</source>
        <translation>изображение BMP</translation>
    </message>
    <message>
        <source>a WebP image</source>
        <translation>изображение WebP</translation>
    </message>
    <message>
        <source>a Photoshop image (PSD)</source>
        <translation>изображение Photoshop (PSD)</translation>
    </message>
    <message>
        <source>a GIMP image (XCF)</source>
        <translation>изображение GIMP (XCF)</translation>
    </message>
    <message>
        <source>a Windows icon (ICO)</source>
        <translation>значок Windows (ICO)</translation>
    </message>
    <message>
        <source>a video, or a HEIC or AVIF image</source>
        <translation>видео либо изображение HEIC или AVIF</translation>
    </message>
    <message>
        <source>a sound or a video (WAV, AVI)</source>
        <translation>звук или видео (WAV, AVI)</translation>
    </message>
    <message>
        <source>a sound (MP3)</source>
        <translation>звук (MP3)</translation>
    </message>
    <message>
        <source>an SQLite database</source>
        <translation>база данных SQLite</translation>
    </message>
    <message>
        <source>a binary export of Saleae Logic</source>
        <translation>двоичный экспорт Saleae Logic</translation>
    </message>
    <message>
        <source>an XLIFF file of translations</source>
        <translation>файл переводов XLIFF</translation>
    </message>
    <message>
        <source>a Qt Linguist file of translations (TS)</source>
        <translation>файл переводов Qt Linguist (TS)</translation>
    </message>
    <message>
        <source>convert it to gettext PO, as with lconvert</source>
        <translation>преобразуйте файл в gettext PO, например через lconvert</translation>
    </message>
    <message>
        <source>an XML file of translations</source>
        <translation>файл переводов XML</translation>
    </message>
    <message>
        <source>a spreadsheet in XML</source>
        <translation>электронная таблица в XML</translation>
    </message>
    <message>
        <source>a web page (HTML)</source>
        <translation>веб-страница (HTML)</translation>
    </message>
    <message>
        <source>an SVG drawing</source>
        <translation>рисунок SVG</translation>
    </message>
    <message>
        <source>an XML file</source>
        <translation>файл XML</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>документ PDF</translation>
    </message>
    <message>
        <source>copy its text into a plain text file</source>
        <translation>скопируйте текст в простой текстовый файл</translation>
    </message>
    <message>
        <source>a PostScript document</source>
        <translation>документ PostScript</translation>
    </message>
    <message>
        <source>a document in rich text (RTF)</source>
        <translation>документ с форматированием (RTF)</translation>
    </message>
    <message>
        <source>a firmware image (Intel HEX)</source>
        <translation>образ прошивки (Intel HEX)</translation>
    </message>
    <message>
        <source>a firmware image (S-records)</source>
        <translation>образ прошивки (S-record)</translation>
    </message>
    <message>
        <source>a Git LFS pointer</source>
        <translation>указатель Git LFS</translation>
    </message>
    <message>
        <source>fetch the file itself with git lfs pull</source>
        <translation>получите сам файл командой git lfs pull</translation>
    </message>
    <message>
        <source>a FontForge font (SFD)</source>
        <translation>шрифт FontForge (SFD)</translation>
    </message>
    <message>
        <source>a BDF font</source>
        <translation>шрифт BDF</translation>
    </message>
    <message>
        <source>a capture (VCD)</source>
        <translation>запись (VCD)</translation>
    </message>
    <message>
        <source>a gettext file of translations (PO)</source>
        <translation>файл переводов gettext (PO)</translation>
    </message>
    <message>
        <source>a JSON file</source>
        <translation>файл JSON</translation>
    </message>
    <message>
        <source>this is %1, which cannot be used here</source>
        <translation>это %1, а здесь такое использовать нельзя</translation>
    </message>
    <message>
        <source>this is %1, which Dotcell does not read</source>
        <translation>это %1, а такое Dotcell не читает</translation>
    </message>
    <message>
        <source>a Saleae Logic session (LOGICDATA)</source>
        <translation>сеанс Saleae Logic (LOGICDATA)</translation>
    </message>
    <message>
        <source>a design</source>
        <translation>проект</translation>
    </message>
    <message>
        <source>a Java properties file</source>
        <translation>файл properties для Java</translation>
    </message>
    <message>
        <source>an Apple strings file</source>
        <translation>файл strings для Apple</translation>
    </message>
    <message>
        <source>a Fluent file of translations</source>
        <translation>файл переводов Fluent</translation>
    </message>
    <message>
        <source>an image in a format of text</source>
        <translation>изображение в текстовом формате</translation>
    </message>
    <message>
        <source>another analyser&apos;s session</source>
        <translation>сеанс другого анализатора</translation>
    </message>
    <message>
        <source>version control has left merge conflict markers here (&lt;&lt;&lt;&lt;&lt;&lt;&lt;, ======= and &gt;&gt;&gt;&gt;&gt;&gt;&gt;); keep one side of each conflict, and delete the markers</source>
        <translation>система контроля версий оставила здесь метки конфликта слияния (&lt;&lt;&lt;&lt;&lt;&lt;&lt;, ======= и &gt;&gt;&gt;&gt;&gt;&gt;&gt;); оставьте одну сторону каждого конфликта и удалите метки</translation>
    </message>
    <message>
        <source>this file is a design, and is not replaced by another format; choose another name</source>
        <translation>этот файл — проект, и другим форматом он не заменяется; выберите другое имя</translation>
    </message>
    <message>
        <source>cannot be written, as the old design cannot be kept as %1: %2</source>
        <translation>запись невозможна: не удаётся сохранить прежний проект как %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands outside the quotes; a quote within a text is written \&quot;</source>
        <translation>«%1» стоит вне кавычек; кавычка внутри текста пишется как \&quot;</translation>
    </message>
    <message>
        <source>the escaped bytes here are no %1 text</source>
        <translation>экранированные байты здесь — не текст в %1</translation>
    </message>
    <message>
        <source>this entry has no msgstr; is the file cut short?</source>
        <translation>у этой записи нет msgstr; не оборван ли файл?</translation>
    </message>
    <message>
        <source>expected %1 and a text in plain quotes, not &quot;%2&quot;</source>
        <translation>ожидались %1 и текст в прямых кавычках, а не «%2»</translation>
    </message>
    <message numerus="yes">
        <source>a PO file has at most %Ln (entry|entries)</source>
        <translation>
            <numerusform>в файле PO может быть не больше %Ln записи</numerusform>
            <numerusform>в файле PO может быть не больше %Ln записей</numerusform>
            <numerusform>в файле PO может быть не больше %Ln записей</numerusform>
        </translation>
    </message>
    <message>
        <source>a character display cannot show %1 at all, so write such texts in Latin letters, or draw a word as glyphs</source>
        <translation>символьный дисплей вообще не может показать %1, поэтому пишите такие тексты латиницей или нарисуйте слово глифами</translation>
    </message>
    <message>
        <source>its first number was taken for a row, but may be a slot</source>
        <translation>первое число принято за строку, но может быть слотом</translation>
    </message>
    <message>
        <source>warning: there is no format %1, so the file gets text; for a picture, use .png</source>
        <translation>предупреждение: формата %1 нет, поэтому в файл записан текст; для изображения укажите .png</translation>
    </message>
    <message>
        <source>You are now editing %1. Type on the display, or fill its column in Translations.</source>
        <translation>Выбран язык %1: вводите текст на дисплее или заполните его столбец в «Переводах».</translation>
    </message>
    <message>
        <source>type only the variable&apos;s name here; the fields for the rest come next</source>
        <translation>введите здесь только имя переменной; поля для остального появятся следом</translation>
    </message>
    <message>
        <source>Parallel, 8 bits (6800-8)</source>
        <translation>Паралл., 8 бит (6800-8)</translation>
    </message>
    <message>
        <source>Parallel, 4 bits (6800-4)</source>
        <translation>Паралл., 4 бита (6800-4)</translation>
    </message>
    <message>
        <source>Parallel, 8 bits (8080-8)</source>
        <translation>Паралл., 8 бит (8080-8)</translation>
    </message>
    <message>
        <source>Parallel, 4 bits (8080-4)</source>
        <translation>Паралл., 4 бита (8080-4)</translation>
    </message>
    <message>
        <source>I2C backpack (PCF8574)</source>
        <translation>Адаптер I2C (PCF8574)</translation>
    </message>
    <message>
        <source>only Back closes this screen, and no button sends it; give it to a button, or to a long press</source>
        <translation>этот экран закрывает только «Назад», но ни одна кнопка его не посылает; назначьте его кнопке или долгому нажатию</translation>
    </message>
    <message>
        <source>Makes it an alert, which opens by itself when this becomes true, and closes when it ceases.</source>
        <translation>Делает экран оповещением: он открывается сам, когда условие становится истинным, и закрывается, когда оно ложно.</translation>
    </message>
    <message numerus="yes">
        <source>On an ATmega328P it takes about %1 to %Ln byte(s) of flash, depending on how many of its functions you call. That includes %2 for the tables.</source>
        <translation>
            <numerusform>На ATmega328P нужно примерно от %1 до %Ln байта флеш-памяти в зависимости от числа вызываемых функций; из них таблицы — %2.</numerusform>
            <numerusform>На ATmega328P нужно примерно от %1 до %Ln байт флеш-памяти в зависимости от числа вызываемых функций; из них таблицы — %2.</numerusform>
            <numerusform>На ATmega328P нужно примерно от %1 до %Ln байт флеш-памяти в зависимости от числа вызываемых функций; из них таблицы — %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the settings take %n byte(s). They need that much EEPROM to be kept, and twice that to outlast a power cut while they are saved; the program that comes with the export gives them %1, as an Uno has no more</source>
        <translation>
            <numerusform>настройки занимают %n байт. Столько EEPROM нужно для их хранения и вдвое больше, чтобы пережить сбой питания при записи; прилагаемая программа отводит им %1, так как у Uno больше нет</numerusform>
            <numerusform>настройки занимают %n байта. Столько EEPROM нужно для их хранения и вдвое больше, чтобы пережить сбой питания при записи; прилагаемая программа отводит им %1, так как у Uno больше нет</numerusform>
            <numerusform>настройки занимают %n байт. Столько EEPROM нужно для их хранения и вдвое больше, чтобы пережить сбой питания при записи; прилагаемая программа отводит им %1, так как у Uno больше нет</numerusform>
        </translation>
    </message>
    <message>
        <source>the folder has the demo.c of a C export, which would run in place of the sketch; remove it, or export to another folder</source>
        <translation>в папке есть demo.c от экспорта в C, и он запустится вместо скетча; удалите его или экспортируйте в другую папку</translation>
    </message>
</context>
</TS>
