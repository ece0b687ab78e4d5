<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>dotcell::Tr</name>
    <message>
        <source>Looks at this screen alone; at all unless told</source>
        <translation>Betrachtet nur diese Ansicht; Vorgabe: alle</translation>
    </message>
    <message>
        <source>Writes to this file instead of standard output</source>
        <translation>Schreibt in diese Datei statt auf die Standardausgabe</translation>
    </message>
    <message>
        <source>The share of the time spent dimmed or blank; %1 unless told</source>
        <translation>Der Zeitanteil mit gedimmter oder dunkler Anzeige; Vorgabe: %1</translation>
    </message>
    <message>
        <source>How far the picture would wander; %1 unless told</source>
        <translation>Wie weit das Bild wandern würde; Vorgabe: %1</translation>
    </message>
    <message>
        <source>The age at which unevenness is given; %1 unless told</source>
        <translation>Das Alter, für das die Helligkeitsabweichung angegeben wird; Vorgabe: %1</translation>
    </message>
    <message>
        <source>Times each screen change and animation frame on every bus, as JSON.</source>
        <translation>Berechnet die Dauer aller Ansichtswechsel und Frames auf jedem Bus, als JSON.</translation>
    </message>
    <message>
        <source>Gives each dot&apos;s duty and estimates burn-in, as JSON.</source>
        <translation>Nennt den Leuchtanteil jedes Punkts und schätzt das Einbrennen, als JSON.</translation>
    </message>
    <message>
        <source>Usage: %1
%2
</source>
        <translation>Aufruf: %1
%2
</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected</source>
        <translation>„%1“ wurde nicht erwartet</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>the output would replace the input</source>
        <translation>die Ausgabe würde die Eingabe ersetzen</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 ist erforderlich</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3</source>
        <translation>--%1 erwartet eine ganze Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>%1 kann nicht „%2“ sein; möglich: %3</translation>
    </message>
    <message>
        <source>A name from `dotcell modules`, a full part number, or a module file</source>
        <translation>Ein Name aus `dotcell modules`, eine vollständige Teilenummer oder eine Moduldatei</translation>
    </message>
    <message>
        <source>The table of every screen that names none; on an HD44780, its ROM</source>
        <translation>Die Tabelle aller Ansichten, die keine angeben; beim HD44780 sein ROM</translation>
    </message>
    <message>
        <source>The panel&apos;s supply: 3.3 or 5</source>
        <translation>Die Versorgungsspannung des Displays: 3.3 oder 5</translation>
    </message>
    <message>
        <source>The I2C address, such as 0x3C</source>
        <translation>Die I2C-Adresse, z. B. 0x3C</translation>
    </message>
    <message>
        <source>Departures from the default wiring, such as rs=12,rw=none</source>
        <translation>Abweichungen von der Standardverdrahtung, z. B. rs=12,rw=none</translation>
    </message>
    <message>
        <source>Takes the other reading where the datasheets conflict; repeatable</source>
        <translation>Wählt die andere Lesart, wo sich die Datenblätter widersprechen; wiederholbar</translation>
    </message>
    <message>
        <source>Try `%1 --help`.</source>
        <translation>Hilfe erhalten Sie mit `%1 --help`.</translation>
    </message>
    <message>
        <source>standard output cannot be written</source>
        <translation>auf die Standardausgabe kann nicht geschrieben werden</translation>
    </message>
    <message>
        <source>The screen; the first unless told</source>
        <translation>Die Ansicht; Vorgabe: die erste</translation>
    </message>
    <message>
        <source>A variable&apos;s value, instead of its sample; repeatable</source>
        <translation>Der Wert einer Variablen statt ihres Beispielwerts; wiederholbar</translation>
    </message>
    <message>
        <source>The language; the first unless told</source>
        <translation>Die Sprache; Vorgabe: die erste</translation>
    </message>
    <message>
        <source>The time since the screen was entered</source>
        <translation>Die Zeit seit dem Aufruf der Ansicht</translation>
    </message>
    <message>
        <source>there is no screen &quot;%1&quot;; the design has %2</source>
        <translation>es gibt keine Ansicht „%1“; das Design hat %2</translation>
    </message>
    <message>
        <source>there is no language &quot;%1&quot;; the design has %2</source>
        <translation>es gibt keine Sprache „%1“; das Design hat %2</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE</source>
        <translation>--set erwartet NAME=VALUE</translation>
    </message>
    <message>
        <source>warning: %1 is outside the range of &quot;%2&quot;</source>
        <translation>Warnung: %1 liegt außerhalb des Wertebereichs von „%2“</translation>
    </message>
    <message>
        <source>Screens: %1. Languages: %2. Errors: %3. Warnings: %4.
</source>
        <translation>Ansichten: %1. Sprachen: %2. Fehler: %3. Warnungen: %4.
</translation>
    </message>
    <message>
        <source>--%1 does not go with the target %2</source>
        <translation>--%1 passt nicht zum Ziel %2</translation>
    </message>
    <message>
        <source>the design has errors, so nothing was exported</source>
        <translation>das Design hat Fehler, daher wurde nichts exportiert</translation>
    </message>
    <message>
        <source>Tries every screen in every language at its worst case.</source>
        <translation>Prüft jede Ansicht in jeder Sprache im ungünstigsten Fall.</translation>
    </message>
    <message>
        <source>Exits with 1 on warnings too</source>
        <translation>Endet auch bei Warnungen mit 1</translation>
    </message>
    <message>
        <source>Shows a screen as the panel would.</source>
        <translation>Zeigt eine Ansicht so wie das Display.</translation>
    </message>
    <message>
        <source>The pixels from dot to dot in a png or gif; 8 unless told</source>
        <translation>Der Punktabstand in Pixeln bei png oder gif; Vorgabe: 8</translation>
    </message>
    <message>
        <source>The length of a gif; one round of all that moves unless told</source>
        <translation>Die Länge eines gif; Vorgabe: ein Durchlauf aller Bewegungen</translation>
    </message>
    <message>
        <source>Lists the start-up and a screen, or an update, as controller commands.</source>
        <translation>Listet Initialisierung und Ansicht oder ein Update als Controller-Befehle auf.</translation>
    </message>
    <message>
        <source>Gives only the update from this screen at its sample values</source>
        <translation>Gibt nur das Update aus, ausgehend von dieser Ansicht mit ihren Beispielwerten</translation>
    </message>
    <message>
        <source>Writes C for a product&apos;s firmware.</source>
        <translation>Schreibt C-Code für die Firmware eines Produkts.</translation>
    </message>
    <message>
        <source>Blanks the panel after this long without an event</source>
        <translation>Schaltet das Display nach dieser Zeit ohne Ereignis dunkel</translation>
    </message>
    <message>
        <source>Dims a US2066 after this long without an event</source>
        <translation>Dimmt einen US2066 nach dieser Zeit ohne Ereignis</translation>
    </message>
    <message>
        <source>For arrays: writes glyphs in binary</source>
        <translation>Bei arrays: schreibt Glyphen binär</translation>
    </message>
    <message>
        <source>For arrays: keeps them in an AVR&apos;s flash</source>
        <translation>Bei arrays: legt sie im Flash eines AVR ab</translation>
    </message>
    <message>
        <source>The folder to write to</source>
        <translation>Der Zielordner</translation>
    </message>
    <message>
        <source>Of the files and of every name in them; ui unless told</source>
        <translation>Für die Dateien und alle Namen darin; Vorgabe: ui</translation>
    </message>
    <message>
        <source>Of a text that is neither UTF-8 nor UTF-16, such as windows-1252</source>
        <translation>Für Text, der weder UTF-8 noch UTF-16 ist, z. B. windows-1252</translation>
    </message>
    <message>
        <source>Image: the brightness, 1 to 255, that parts dark pixels from light</source>
        <translation>Bild: die Helligkeit (1 bis 255), die dunkle von hellen Pixeln trennt</translation>
    </message>
    <message>
        <source>Image: swaps lit and dark</source>
        <translation>Bild: vertauscht leuchtend und dunkel</translation>
    </message>
    <message>
        <source>Image: the pixels for each dot; found from the image unless told</source>
        <translation>Bild: die Pixel pro Punkt; Vorgabe: aus dem Bild ermittelt</translation>
    </message>
    <message>
        <source>there is no encoding &quot;%1&quot;; try one such as windows-1252, windows-1251, Shift_JIS, GBK or UTF-16LE</source>
        <translation>es gibt keine Kodierung „%1“; versuchen Sie etwa windows-1252, windows-1251, Shift_JIS, GBK oder UTF-16LE</translation>
    </message>
    <message>
        <source>screen %1</source>
        <translation>Ansicht %1</translation>
    </message>
    <message>
        <source>glyph %1</source>
        <translation>Glyphe %1</translation>
    </message>
    <message>
        <source>--module is required for a new design, or --into for one that exists</source>
        <translation>ein neues Design erfordert --module, ein vorhandenes --into</translation>
    </message>
    <message>
        <source>no glyph was found</source>
        <translation>keine Glyphe gefunden</translation>
    </message>
    <message>
        <source>imported %1</source>
        <translation>importiert: %1</translation>
    </message>
    <message>
        <source>The design to write</source>
        <translation>Das zu schreibende Design</translation>
    </message>
    <message>
        <source>Adds to this design, and without -o saves it in place</source>
        <translation>Ergänzt dieses Design und überschreibt es, wenn -o fehlt</translation>
    </message>
    <message>
        <source>Lists what would be added or changed, and writes nothing</source>
        <translation>Listet auf, was ergänzt oder geändert würde, und schreibt nichts</translation>
    </message>
    <message>
        <source>What the file holds, if not what it seems to: %1</source>
        <translation>Was die Datei enthält, falls es falsch erkannt wird: %1</translation>
    </message>
    <message>
        <source>Image: a glyph for each different cell, rather than one picture</source>
        <translation>Bild: eine Glyphe je unterschiedlicher Zelle statt eines ganzen Bilds</translation>
    </message>
    <message>
        <source>Capture: how long a picture must stand to be a screen; 100 unless told</source>
        <translation>Mitschnitt: wie lange ein Bild stehen muss, um als Ansicht zu gelten; Vorgabe: 100</translation>
    </message>
    <message>
        <source>Capture: names a channel, as in RS=D0; repeatable</source>
        <translation>Mitschnitt: ordnet einen Kanal zu, z. B. RS=D0; wiederholbar</translation>
    </message>
    <message>
        <source>Capture: the recording began after start-up</source>
        <translation>Mitschnitt: begann nach der Initialisierung</translation>
    </message>
    <message>
        <source>Brings in a mock-up, glyphs, an image, translations or a capture.</source>
        <translation>Importiert Mock-ups, Glyphen, Bilder, Übersetzungen oder Mitschnitte.</translation>
    </message>
    <message>
        <source>Lists the glyphs in source code or an image.</source>
        <translation>Listet die Glyphen in Quellcode oder einem Bild auf.</translation>
    </message>
    <message>
        <source>Is it wired that way? Type y to go on; --yes saves the question.</source>
        <translation>Ist es so verdrahtet? Mit y geht es weiter; --yes erspart die Frage.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>no pin was driven</source>
        <translation>kein Pin wurde angesteuert</translation>
    </message>
    <message>
        <source>warning: this wiring cannot read, so only your eye can judge it</source>
        <translation>Warnung: diese Verdrahtung kann nicht lesen, daher bleibt nur die Sichtprüfung</translation>
    </message>
    <message>
        <source>%1, through the level shifter</source>
        <translation>%1, über den Pegelwandler</translation>
    </message>
    <message>
        <source>%1; %2 to the panel&apos;s supply</source>
        <translation>%1; %2 an die Versorgung des Displays</translation>
    </message>
    <message>
        <source>%1; %2 to GND</source>
        <translation>%1; %2 an GND</translation>
    </message>
    <message>
        <source>Jumpers: %1.</source>
        <translation>Jumper: %1.</translation>
    </message>
    <message>
        <source>The bridge is on the board, and answers.
</source>
        <translation>Die Bridge ist auf dem Board und antwortet.
</translation>
    </message>
    <message>
        <source>There is no serial port. Plug the board in, with a cable that carries data.</source>
        <translation>Es gibt keinen seriellen Port. Schließen Sie das Board mit einem Datenkabel an.</translation>
    </message>
    <message>
        <source>The board&apos;s serial port</source>
        <translation>Der serielle Port des Boards</translation>
    </message>
    <message>
        <source>Does not ask before driving a wiring that needs care</source>
        <translation>Fragt vor dem Ansteuern einer heiklen Verdrahtung nicht nach</translation>
    </message>
    <message>
        <source>Stays, and follows the design&apos;s file</source>
        <translation>Läuft weiter und folgt der Design-Datei</translation>
    </message>
    <message>
        <source>Reads the panel&apos;s memory back</source>
        <translation>Liest den Speicher des Displays zurück</translation>
    </message>
    <message>
        <source>Shows a screen on the panel behind a bridge.</source>
        <translation>Zeigt eine Ansicht auf dem Display an einer Bridge.</translation>
    </message>
    <message>
        <source>Lists the serial ports, with the board on each.</source>
        <translation>Listet die seriellen Ports mit dem jeweiligen Board auf.</translation>
    </message>
    <message>
        <source>Puts the bridge firmware on a board.</source>
        <translation>Schreibt die Bridge-Firmware auf ein Board.</translation>
    </message>
    <message>
        <source>Shows a test screen, tests the data lines and reads the screen back.</source>
        <translation>Zeigt ein Testbild, testet die Datenleitungen und liest das Bild zurück.</translation>
    </message>
    <message>
        <source>%1; rows unless told</source>
        <translation>%1; Vorgabe: rows</translation>
    </message>
    <message>
        <source>%1 was read again</source>
        <translation>%1 wurde neu gelesen</translation>
    </message>
    <message>
        <source>%1. The panel keeps the last good design</source>
        <translation>%1. Das Display behält das letzte gültige Design</translation>
    </message>
    <message>
        <source>the hardware settings have changed: check the wiring, then push again</source>
        <translation>die Hardware-Einstellungen wurden geändert: Prüfen Sie die Verdrahtung, und starten Sie push erneut</translation>
    </message>
    <message>
        <source>the screen has errors</source>
        <translation>die Ansicht hat Fehler</translation>
    </message>
    <message>
        <source>%1: %2. Trying again</source>
        <translation>%1: %2. Neuer Versuch</translation>
    </message>
    <message>
        <source>%1: live</source>
        <translation>%1: live</translation>
    </message>
    <message>
        <source>Usage: dotcell COMMAND [OPTION]...
Designs, checks and exports screens for character displays.

</source>
        <translation>Aufruf: dotcell COMMAND [OPTION]...
Entwirft, prüft und exportiert Ansichten für Textdisplays.

</translation>
    </message>
    <message>
        <source>
`dotcell COMMAND --help` lists a command&apos;s options.
</source>
        <translation>
`dotcell COMMAND --help` listet die Optionen eines Befehls auf.
</translation>
    </message>
    <message>
        <source>dotcell: there is no command &quot;%1&quot;</source>
        <translation>dotcell: es gibt keinen Befehl „%1“</translation>
    </message>
    <message>
        <source>the scan direction turns the picture by 180°; it is printed upright</source>
        <translation>die Scanrichtung dreht das Bild um 180°; es wird aufrecht ausgegeben</translation>
    </message>
    <message>
        <source>Drops what the slowest chip would drop, and exits with 1 on a violation</source>
        <translation>Verwirft, was der langsamste Chip verwerfen würde, und endet bei einem Verstoß mit 1</translation>
    </message>
    <message>
        <source>First lists each instruction with its time and meaning</source>
        <translation>Listet zuerst jeden Befehl mit Zeit und Bedeutung auf</translation>
    </message>
    <message>
        <source>Names a capture&apos;s channel, as in RS=D0; repeatable</source>
        <translation>Ordnet einen Kanal des Mitschnitts zu, z. B. RS=D0; wiederholbar</translation>
    </message>
    <message>
        <source>The recording began after power-on, so the power-up wait is not judged</source>
        <translation>Der Mitschnitt begann nach dem Einschalten; die Einschaltwartezeit wird nicht bewertet</translation>
    </message>
    <message>
        <source>The recording began after start-up, between two bytes, on a lit and blank panel</source>
        <translation>Der Mitschnitt begann nach der Initialisierung, zwischen zwei Bytes, bei eingeschalteter, leerer Anzeige</translation>
    </message>
    <message>
        <source>The sampling period, where the capture does not state it</source>
        <translation>Die Abtastperiode, falls der Mitschnitt sie nicht angibt</translation>
    </message>
    <message>
        <source>Lists the modules: size, controller, colour, supply, row addresses, buses.</source>
        <translation>Listet die Module auf: Größe, Controller, Farbe, Versorgung, Zeilenadressen, Busse.</translation>
    </message>
    <message>
        <source>Prints a font table.</source>
        <translation>Gibt eine Zeichentabelle aus.</translation>
    </message>
    <message>
        <source>this is no ELF file for an AVR</source>
        <translation>dies ist keine ELF-Datei für einen AVR</translation>
    </message>
    <message>
        <source>this program does not fit an %1, or is damaged</source>
        <translation>dieses Programm passt nicht in einen %1 oder ist beschädigt</translation>
    </message>
    <message>
        <source>this is no Intel HEX file that fits an %1</source>
        <translation>dies ist keine Intel-HEX-Datei, die in einen %1 passt</translation>
    </message>
    <message>
        <source>the firmware crashed at address 0x%1</source>
        <translation>die Firmware ist an Adresse 0x%1 abgestürzt</translation>
    </message>
    <message>
        <source>in all: %1</source>
        <translation>insgesamt: %1</translation>
    </message>
    <message>
        <source>--fault takes a line that leads to the board: %1</source>
        <translation>--fault erwartet eine Leitung, die zum Board führt: %1</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>Becomes a link to the board&apos;s serial port</source>
        <translation>Wird zu einem Link auf den seriellen Port des Boards</translation>
    </message>
    <message>
        <source>Takes the hardware settings from this design</source>
        <translation>Übernimmt die Hardware-Einstellungen aus diesem Design</translation>
    </message>
    <message>
        <source>How long the panel stays busy after an ordinary instruction</source>
        <translation>Wie lange das Display nach einem gewöhnlichen Befehl beschäftigt bleibt</translation>
    </message>
    <message>
        <source>Keeps the panel&apos;s dots in this file</source>
        <translation>Hält die Punkte des Displays in dieser Datei fest</translation>
    </message>
    <message>
        <source>Keeps what the panel reads in this file</source>
        <translation>Hält den Text des Displays in dieser Datei fest</translation>
    </message>
    <message>
        <source>Records the pins</source>
        <translation>Schneidet die Pins mit</translation>
    </message>
    <message>
        <source>Runs this program instead of the bridge</source>
        <translation>Führt dieses Programm statt der Bridge aus</translation>
    </message>
    <message>
        <source>Starts this at each reset, and minds the port&apos;s speed</source>
        <translation>Startet dies bei jedem Reset und beachtet die Baudrate des Ports</translation>
    </message>
    <message>
        <source>The board&apos;s program does nothing</source>
        <translation>Das Programm des Boards tut nichts</translation>
    </message>
    <message>
        <source>Breaks a line: low, high or open, as in DB5=open; repeatable</source>
        <translation>Stört eine Leitung: low, high oder open, z. B. DB5=open; wiederholbar</translation>
    </message>
    <message>
        <source>Runs a board in simavr, wired to an emulated panel, until it is terminated.
Opening its port resets the board, as does SIGUSR1. SIGUSR2 switches the panel off and on.</source>
        <translation>Simuliert in simavr ein Board mit emuliertem Display, bis der Prozess beendet wird.
Das Öffnen des Ports setzt das Board zurück, ebenso SIGUSR1. SIGUSR2 schaltet das Display aus und wieder ein.</translation>
    </message>
    <message>
        <source>no pseudo-terminal can be opened: %1</source>
        <translation>es kann kein Pseudoterminal geöffnet werden: %1</translation>
    </message>
    <message>
        <source>the link cannot be made: %1</source>
        <translation>der Link kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>&amp;Bus Inspector</source>
        <translation>&amp;Bus-Inspektor</translation>
    </message>
    <message>
        <source>&amp;Update Cost</source>
        <translation>&amp;Update-Dauer</translation>
    </message>
    <message>
        <source>Burn-&amp;In</source>
        <translation>&amp;Einbrennen</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>Analysen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The design has changed since this was worked out.</source>
        <translation>Das Design wurde seit dieser Berechnung geändert.</translation>
    </message>
    <message>
        <source>The work was cancelled, so this is out of date.</source>
        <translation>Die Berechnung wurde abgebrochen; dieser Stand ist veraltet.</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Coming from</source>
        <translation>Ausgehend von</translation>
    </message>
    <message>
        <source>Back to the Design</source>
        <translation>Zurück zum Design</translation>
    </message>
    <message>
        <source>Open Capture…</source>
        <translation>Mitschnitt öffnen…</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>Listing</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>No findings: timing and instructions are within the datasheets.</source>
        <translation>Keine Befunde: Timing und Befehle entsprechen den Datenblättern.</translation>
    </message>
    <message>
        <source>A click leads to the first breach; Enter or a double click to the next</source>
        <translation>Ein Klick führt zum ersten Verstoß, Enter oder Doppelklick zum nächsten</translation>
    </message>
    <message>
        <source>Open Capture</source>
        <translation>Mitschnitt öffnen</translation>
    </message>
    <message>
        <source>the panel shows this picture already, so nothing is sent</source>
        <translation>das Display zeigt dieses Bild bereits, daher wird nichts gesendet</translation>
    </message>
    <message>
        <source>Driving the pins…</source>
        <translation>Pins werden angesteuert…</translation>
    </message>
    <message>
        <source>Reading the capture…</source>
        <translation>Mitschnitt wird gelesen…</translation>
    </message>
    <message>
        <source>%1 on %2, %3. Instructions: %4, edges: %5</source>
        <translation>%1 auf %2, %3. Befehle: %4, Flanken: %5</translation>
    </message>
    <message>
        <source>Power-on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>at power-on</source>
        <translation>beim Einschalten</translation>
    </message>
    <message>
        <source>after power-on</source>
        <translation>nach dem Einschalten</translation>
    </message>
    <message>
        <source>after start-up</source>
        <translation>nach Initialisierung</translation>
    </message>
    <message>
        <source>When the recording began; the same as --powered and --started</source>
        <translation>Wann der Mitschnitt begann; entspricht --powered und --started</translation>
    </message>
    <message>
        <source>Such as RS=D0,E=D2</source>
        <translation>Z. B. RS=D0,E=D2</translation>
    </message>
    <message>
        <source>For channels whose names are not known; the same as --signal</source>
        <translation>Für Kanäle mit unbekannten Namen; entspricht --signal</translation>
    </message>
    <message>
        <source>Drops what the slowest chip would drop</source>
        <translation>Verwirft, was der langsamste Chip verwerfen würde</translation>
    </message>
    <message>
        <source>More hardware settings…</source>
        <translation>Weitere Hardware-Einstellungen…</translation>
    </message>
    <message>
        <source>Hardware of the Capture</source>
        <translation>Hardware des Mitschnitts</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Streng</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Cursor, blink</source>
        <translation>Cursor, Blinken</translation>
    </message>
    <message>
        <source>Entry mode</source>
        <translation>Eingabemodus</translation>
    </message>
    <message>
        <source>up, shift %1</source>
        <translation>aufwärts, Schieben %1</translation>
    </message>
    <message>
        <source>down, shift %1</source>
        <translation>abwärts, Schieben %1</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Shifted left by</source>
        <translation>Versatz nach links</translation>
    </message>
    <message>
        <source>Font table</source>
        <translation>Zeichentabelle</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>4-bit</source>
        <translation>4 Bit</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 Bit</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Double height</source>
        <translation>Doppelte Höhe</translation>
    </message>
    <message>
        <source>%1, format %2</source>
        <translation>%1, Format %2</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Invers</translation>
    </message>
    <message>
        <source>CGRAM blink</source>
        <translation>CGRAM-Blinken</translation>
    </message>
    <message>
        <source>Dot scroll</source>
        <translation>Punkt-Scrollen</translation>
    </message>
    <message>
        <source>%1, mask %2</source>
        <translation>%1, Maske %2</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Segment wiring</source>
        <translation>Segmentbelegung</translation>
    </message>
    <message>
        <source>Clock, phases</source>
        <translation>Takt, Phasen</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Display</translation>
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
        <translation>Register</translation>
    </message>
    <message>
        <source>Emulated panel</source>
        <translation>Emuliertes Display</translation>
    </message>
    <message>
        <source>Glyph %1</source>
        <translation>Glyphe %1</translation>
    </message>
    <message>
        <source>Panel (display off)</source>
        <translation>Display (Anzeige aus)</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 pro Sekunde</translation>
    </message>
    <message>
        <source>Full redraw: %1</source>
        <translation>Neuaufbau: %1</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Höchstens %1</translation>
    </message>
    <message>
        <source>The frame should show for %1</source>
        <translation>Solldauer des Frames: %1</translation>
    </message>
    <message>
        <source>Link latency</source>
        <translation>Verbindungslatenz</translation>
    </message>
    <message>
        <source>Calculated from the datasheets&apos; waits and a clock of 1 MHz, or 100 kHz on I2C.</source>
        <translation>Berechnet aus den Wartezeiten der Datenblätter und einem Takt von 1 MHz, bei I2C 100 kHz.</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Timing the updates…</source>
        <translation>Update-Dauer wird berechnet…</translation>
    </message>
    <message>
        <source>on %1, %2</source>
        <translation>auf %1, %2</translation>
    </message>
    <message>
        <source>Nothing here is animated.</source>
        <translation>Hier ist nichts animiert.</translation>
    </message>
    <message>
        <source>If every frame took as long as the slowest</source>
        <translation>Wenn jeder Frame so lange bräuchte wie der langsamste</translation>
    </message>
    <message>
        <source>If every cell and glyph were written each time</source>
        <translation>Wenn jedes Mal alle Zellen und Glyphen geschrieben würden</translation>
    </message>
    <message>
        <source>From a change of the picture to the bridge&apos;s reply</source>
        <translation>Von der Änderung des Bilds bis zur Antwort der Bridge</translation>
    </message>
    <message>
        <source>Connect a real panel in the Live Panel dock. Each update that it gets is then timed here.</source>
        <translation>Verbinden Sie im Dock „Live-Display“ ein echtes Display. Jedes Update, das es erhält, wird dann hier gemessen.</translation>
    </message>
    <message>
        <source>of the latest updates; at worst %1</source>
        <translation>der letzten Updates; höchstens %1</translation>
    </message>
    <message>
        <source>Update %1: %2</source>
        <translation>Update %1: %2</translation>
    </message>
    <message>
        <source>All screens</source>
        <translation>Alle Ansichten</translation>
    </message>
    <message>
        <source>Slowest first</source>
        <translation>Langsamste zuerst</translation>
    </message>
    <message>
        <source>Slowest screen change</source>
        <translation>Langsamster Ansichtswechsel</translation>
    </message>
    <message>
        <source>Slowest animation frame</source>
        <translation>Langsamster Frame</translation>
    </message>
    <message>
        <source>Frame rate within reach</source>
        <translation>Erreichbare Framerate</translation>
    </message>
    <message>
        <source>Frame rate with full redraws</source>
        <translation>Framerate bei Neuaufbau</translation>
    </message>
    <message>
        <source>Median link latency</source>
        <translation>Latenz (Median)</translation>
    </message>
    <message>
        <source>Updates</source>
        <translation>Updates</translation>
    </message>
    <message>
        <source>Buses</source>
        <translation>Busse</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Time, ms</source>
        <translation>Zeit, ms</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Zoom out (-)</source>
        <translation>Verkleinern (-)</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation>Vergrößern (+)</translation>
    </message>
    <message>
        <source>Show all (0)</source>
        <translation>Alles zeigen (0)</translation>
    </message>
    <message>
        <source>Save as Image…</source>
        <translation>Als Bild speichern…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Save as Image</source>
        <translation>Als Bild speichern</translation>
    </message>
    <message>
        <source>PNG files (*.png)</source>
        <translation>PNG-Dateien (*.png)</translation>
    </message>
    <message>
        <source>The image was not saved.</source>
        <translation>Das Bild wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Full redraw</source>
        <translation>Neuaufbau</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Update</translation>
    </message>
    <message>
        <source>Slower than its frame</source>
        <translation>Länger als der Frame</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Signalverlauf</translation>
    </message>
    <message>
        <source>Zoom to the instruction</source>
        <translation>Auf den Befehl zoomen</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>%1 is high</source>
        <translation>%1 ist High</translation>
    </message>
    <message>
        <source>%1 is low</source>
        <translation>%1 ist Low</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>Wie entworfen</translation>
    </message>
    <message>
        <source>Dimmed when idle</source>
        <translation>In Ruhe gedimmt</translation>
    </message>
    <message>
        <source>Blank when idle</source>
        <translation>In Ruhe dunkel</translation>
    </message>
    <message>
        <source>Shifted</source>
        <translation>Verschoben</translation>
    </message>
    <message>
        <source>The other rows show what each remedy would gain. Pick one to see its heat map.</source>
        <translation>Die übrigen Zeilen zeigen, was jede Maßnahme brächte. Wählen Sie eine, um ihre Heatmap zu sehen.</translation>
    </message>
    <message>
        <source>A quarter of the contrast while idle. Export C offers this.</source>
        <translation>In Ruhe ein Viertel des Kontrasts. Der C-Export bietet das an.</translation>
    </message>
    <message>
        <source>The display is off while idle. Export C offers this.</source>
        <translation>In Ruhe ist die Anzeige aus. Der C-Export bietet das an.</translation>
    </message>
    <message>
        <source>Your firmware would move the picture sideways. Screens without the free columns for that: %1.</source>
        <translation>Ihre Firmware würde das Bild seitlich verschieben. Ansichten, denen dafür freie Spalten fehlen: %1.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Row %1, column %2, dot %3 across and %4 down</source>
        <translation>Zeile %1, Spalte %2, Punkt %3 von links und %4 von oben</translation>
    </message>
    <message>
        <source>Lit %1 of the time</source>
        <translation>Leuchtet %1 der Zeit</translation>
    </message>
    <message>
        <source>Half as bright after about %1</source>
        <translation>Zeit bis zur halben Helligkeit: etwa %1</translation>
    </message>
    <message>
        <source>At the end of year %1: %2</source>
        <translation>Am Ende von Jahr %1: %2</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Remedies</source>
        <translation>Maßnahmen</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Empfehlung</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Idle, % of the time</source>
        <translation>Ruhe, % der Zeit</translation>
    </message>
    <message>
        <source>Shift, cells</source>
        <translation>Versatz, Zellen</translation>
    </message>
    <message>
        <source>Age, years</source>
        <translation>Alter, Jahre</translation>
    </message>
    <message>
        <source>Adding up the dots…</source>
        <translation>Punkte werden summiert…</translation>
    </message>
    <message>
        <source>Unevenness is how much darker the most-used dot is than the least-used one. From %1 on it counts as a ghost image.</source>
        <translation>Die Abweichung gibt an, wie viel dunkler der meistgenutzte Punkt ist als der am wenigsten genutzte. Ab %1 gilt sie als Geisterbild.</translation>
    </message>
    <message>
        <source>Peak duty</source>
        <translation>Max. Anteil</translation>
    </message>
    <message>
        <source>Half bright in</source>
        <translation>Halb so hell</translation>
    </message>
    <message>
        <source>Ghost in</source>
        <translation>Geisterbild</translation>
    </message>
    <message>
        <source>Uneven by</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>The share of the time for which the most-used dot is lit</source>
        <translation>Der Anteil der Zeit, in dem der meistgenutzte Punkt leuchtet</translation>
    </message>
    <message>
        <source>When the most-used dot reaches half its brightness</source>
        <translation>Wann der meistgenutzte Punkt nur noch halb so hell ist</translation>
    </message>
    <message>
        <source>When it is %1 darker than the least-used dot</source>
        <translation>Wann er %1 dunkler ist als der am wenigsten genutzte Punkt</translation>
    </message>
    <message>
        <source>How much darker it is than the least-used dot, at the age set above</source>
        <translation>Wie viel dunkler er im oben eingestellten Alter ist als der am wenigsten genutzte Punkt</translation>
    </message>
    <message>
        <source>How many times less the most-used dot wears</source>
        <translation>Um welchen Faktor der meistgenutzte Punkt langsamer altert</translation>
    </message>
    <message>
        <source>× %L1</source>
        <translation>× %L1</translation>
    </message>
    <message>
        <source>No dot is ever lit.</source>
        <translation>Kein Punkt leuchtet jemals.</translation>
    </message>
    <message>
        <source>Without a rated life there is no estimate.</source>
        <translation>Ohne Nennlebensdauer gibt es keine Schätzung.</translation>
    </message>
    <message>
        <source>of the most-used dot, by years of running (estimate)</source>
        <translation>des meistgenutzten Punkts nach Betriebsjahren (Schätzung)</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Betriebszeit: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The share of the time for which each dot is lit. %1, on %2</source>
        <translation>Der Anteil der Zeit, in dem jeder Punkt leuchtet. %1, auf %2</translation>
    </message>
    <message>
        <source>All, each for its dwell time</source>
        <translation>Alle, je nach Verweildauer</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Leuchtanteil</translation>
    </message>
    <message>
        <source>Type at the caret. The arrows move it; with Shift they select, with Ctrl they move the selection, and with both they resize it.</source>
        <translation>Tippen Sie an der Schreibmarke. Die Pfeiltasten bewegen sie; mit Umschalt markieren sie, mit Strg verschieben sie die Markierung, mit beiden ändern sie deren Größe.</translation>
    </message>
    <message>
        <source>%1 at row %2, column %3</source>
        <translation>%1 in Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>The row is full. Press Enter for the next one.</source>
        <translation>Die Zeile ist voll. Mit Enter geht es zur nächsten.</translation>
    </message>
    <message>
        <source>This element cannot be typed on. Press F2 to edit it in the inspector.</source>
        <translation>In dieses Element lässt sich nicht tippen. Mit F2 bearbeiten Sie es im Inspektor.</translation>
    </message>
    <message>
        <source>Press F5 to stop playing and edit again.</source>
        <translation>Mit F5 beenden Sie die Wiedergabe und können wieder bearbeiten.</translation>
    </message>
    <message>
        <source>Drag it onto the panel, or click to add it.</source>
        <translation>Auf das Display ziehen oder per Klick hinzufügen.</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>An &amp;Fenster anpassen</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>&amp;Originalgröße</translation>
    </message>
    <message>
        <source>Mark Cells That Use a &amp;Slot</source>
        <translation>Zellen mit &amp;Slot hervorheben</translation>
    </message>
    <message>
        <source>Mark Cells with &amp;Problems</source>
        <translation>Zellen mit &amp;Problemen hervorheben</translation>
    </message>
    <message>
        <source>Glyph slots in use</source>
        <translation>Belegte Glyphen-Slots</translation>
    </message>
    <message>
        <source>A panel shows at most eight custom glyphs at once. This is the most that the screen can need, at any value and time.</source>
        <translation>Ein Display zeigt höchstens acht eigene Glyphen zugleich. Dies ist der Höchstbedarf der Ansicht über alle Werte und Zeitpunkte.</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Slot %1</translation>
    </message>
    <message>
        <source>Slots %1/%2</source>
        <translation>Slots %1/%2</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Ziffern</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Slot %1 holds %2, for the element at row %3, column %4.</source>
        <translation>Slot %1 enthält %2, für das Element in Zeile %3, Spalte %4.</translation>
    </message>
    <message>
        <source>Kept for another value or frame: %1.</source>
        <translation>Für einen anderen Wert oder Frame reserviert: %1.</translation>
    </message>
    <message>
        <source>This slot is free.</source>
        <translation>Dieser Slot ist frei.</translation>
    </message>
    <message>
        <source>Add Screen</source>
        <translation>Ansicht hinzufügen</translation>
    </message>
    <message>
        <source>Delete Screen</source>
        <translation>Ansicht löschen</translation>
    </message>
    <message>
        <source>Move Screen</source>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>this name is taken</source>
        <translation>dieser Name ist vergeben</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>“%1” is still used on %2. Undo brings it back.</source>
        <translation>„%1“ wird noch in %2 verwendet. „Rückgängig“ hebt das Löschen auf.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Add Element</source>
        <translation>Element hinzufügen</translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation>Glyphe hinzufügen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Characters that found no room and were left out: %1, the first in line %2</source>
        <translation>Aus Platzmangel ausgelassene Zeichen: %1, das erste in Zeile %2</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Dotcell designs (*.dotcell)</source>
        <translation>Dotcell-Designs (*.dotcell)</translation>
    </message>
    <message>
        <source>Autosave does not work, so save often. Its copy %1</source>
        <translation>Die automatische Sicherung funktioniert nicht; speichern Sie daher oft. Die Kopie %1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>“%1” has unsaved changes.</source>
        <translation>„%1“ hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>New Design</source>
        <translation>Neues Design</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Opening the design…</source>
        <translation>Design wird geöffnet…</translation>
    </message>
    <message>
        <source>Mend the Hardware Settings</source>
        <translation>Hardware-Einstellungen korrigieren</translation>
    </message>
    <message>
        <source>The design cannot be opened.</source>
        <translation>Das Design kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Source code (*.ino *.c *.cpp *.h *.py *.js *.asm *.s *.bas *.yaml)</source>
        <translation>Quellcode (*.ino *.c *.cpp *.h *.py *.js *.asm *.s *.bas *.yaml)</translation>
    </message>
    <message>
        <source>Images (*.png *.bmp *.gif)</source>
        <translation>Bilder (*.png *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Mock-ups and stream listings (*.txt)</source>
        <translation>Mock-ups und Stream-Listings (*.txt)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>The clipboard holds nothing to import.</source>
        <translation>Die Zwischenablage enthält nichts zum Importieren.</translation>
    </message>
    <message>
        <source>Copy source code with glyphs, an image or a text mock-up first.</source>
        <translation>Kopieren Sie zuerst Quellcode mit Glyphen, ein Bild oder ein Text-Mock-up.</translation>
    </message>
    <message>
        <source>This is the recovered design, not %1.</source>
        <translation>Dies ist das wiederhergestellte Design, nicht %1.</translation>
    </message>
    <message>
        <source>Open That</source>
        <translation>Diese Datei öffnen</translation>
    </message>
    <message>
        <source>an untitled design</source>
        <translation>einem unbenannten Design</translation>
    </message>
    <message>
        <source>Dotcell ended with unsaved changes to %1. It kept a copy from %2.</source>
        <translation>Dotcell wurde mit ungespeicherten Änderungen an %1 beendet. Es gibt eine Kopie vom %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Später fragen</translation>
    </message>
    <message>
        <source>The copy cannot be opened.</source>
        <translation>Die Kopie kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Wiederhergestellt</translation>
    </message>
    <message>
        <source>Another program has changed “%1” since it was opened.</source>
        <translation>Ein anderes Programm hat „%1“ seit dem Öffnen geändert.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Über&amp;schreiben</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Saving the design…</source>
        <translation>Design wird gespeichert…</translation>
    </message>
    <message>
        <source>The design was not saved. Your edits are still open, and any old file is unchanged.</source>
        <translation>Das Design wurde nicht gespeichert. Ihre Änderungen sind noch geöffnet, und eine vorhandene Datei ist unverändert.</translation>
    </message>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>&amp;Woanders speichern…</translation>
    </message>
    <message>
        <source>The file is no longer on disk.</source>
        <translation>Die Datei existiert nicht mehr.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Erneut speichern</translation>
    </message>
    <message>
        <source>The file has changed on disk, and you have unsaved changes here.</source>
        <translation>Die Datei wurde extern geändert, und Sie haben hier ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meine behalten</translation>
    </message>
    <message>
        <source>The file has changed on disk, and was not reloaded: %1</source>
        <translation>Die Datei wurde extern geändert, aber nicht neu geladen: %1</translation>
    </message>
    <message>
        <source>The file changed on disk and was reloaded. Undo brings back what was here.</source>
        <translation>Die Datei wurde extern geändert und neu geladen. „Rückgängig“ holt den vorigen Stand zurück.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>Exportieren nach</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Arrays, for my own driver</source>
        <translation>Arrays für eigenen Treiber</translation>
    </message>
    <message>
        <source>C, with player and driver</source>
        <translation>C mit Player und Treiber</translation>
    </message>
    <message>
        <source>Arduino sketch</source>
        <translation>Arduino-Sketch</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>Dim when idle</source>
        <translation>In Ruhe gedimmt</translation>
    </message>
    <message>
        <source>Glyphs in binary</source>
        <translation>Glyphen binär</translation>
    </message>
    <message>
        <source>In PROGMEM</source>
        <translation>In PROGMEM</translation>
    </message>
    <message>
        <source>Generating the files…</source>
        <translation>Dateien werden erzeugt…</translation>
    </message>
    <message>
        <source>%1 (yours, never replaced)</source>
        <translation>%1 (Ihre Datei, wird nie ersetzt)</translation>
    </message>
    <message>
        <source>Checking the design…</source>
        <translation>Design wird geprüft…</translation>
    </message>
    <message>
        <source>The design has errors, so the panel would not show what it should. Mend them, then export again.</source>
        <translation>Das Design hat Fehler; das Display würde nicht zeigen, was es soll. Beheben Sie sie, und exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>Show the &amp;Problems</source>
        <translation>&amp;Probleme zeigen</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>Save as %1</source>
        <translation>Als %1 speichern</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Bild wird erzeugt…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>Das Bild wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The screen is on the clipboard as a picture.</source>
        <translation>Die Ansicht liegt als Bild in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Font table to browse</source>
        <translation>Angezeigte Zeichentabelle</translation>
    </message>
    <message>
        <source>Search by character, name or code</source>
        <translation>Zeichen, Name oder Code suchen</translation>
    </message>
    <message>
        <source>Chosen code</source>
        <translation>Gewählter Code</translation>
    </message>
    <message>
        <source>This table has no such character. Type it all the same, and it becomes a custom glyph where one is known.</source>
        <translation>Dieses Zeichen fehlt in der Tabelle. Tippen Sie es trotzdem: Es wird zur eigenen Glyphe, sofern eine bekannt ist.</translation>
    </message>
    <message>
        <source>Start from a ROM Character</source>
        <translation>ROM-Zeichen als Vorlage</translation>
    </message>
    <message>
        <source>Font chart</source>
        <translation>Zeichenübersicht</translation>
    </message>
    <message>
        <source>Code 0x%1 (%2)</source>
        <translation>Code 0x%1 (%2)</translation>
    </message>
    <message>
        <source>A slot for a custom glyph</source>
        <translation>Ein Slot für eine eigene Glyphe</translation>
    </message>
    <message>
        <source>No character in Unicode</source>
        <translation>Kein Unicode-Zeichen</translation>
    </message>
    <message>
        <source>The sources leave this code in doubt.</source>
        <translation>Die Quellen sind bei diesem Code nicht eindeutig.</translation>
    </message>
    <message>
        <source>Lacks %1. Slots needed: %2.</source>
        <translation>Es fehlt: %1. Nötige Slots: %2.</translation>
    </message>
    <message>
        <source>No glyph for %1.</source>
        <translation>Keine Glyphe für %1.</translation>
    </message>
    <message>
        <source>All in the ROM.</source>
        <translation>Alles im ROM.</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Satz</translation>
    </message>
    <message>
        <source>Type a sentence</source>
        <translation>Einen Satz eingeben</translation>
    </message>
    <message>
        <source>The sentence in every table</source>
        <translation>Der Satz in jeder Tabelle</translation>
    </message>
    <message>
        <source>Amber letters take one of the eight slots. Red ones stand in for a character that has no glyph.</source>
        <translation>Gelbe Buchstaben belegen einen der acht Slots. Rote vertreten ein Zeichen, für das es keine Glyphe gibt.</translation>
    </message>
    <message>
        <source>Left table</source>
        <translation>Linke Tabelle</translation>
    </message>
    <message>
        <source>Right table</source>
        <translation>Rechte Tabelle</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Codes that differ: %1. Those with the same dots are dimmed.</source>
        <translation>Abweichende Codes: %1. Codes mit gleichen Punkten sind abgeblendet.</translation>
    </message>
    <message>
        <source>Compare Font Tables</source>
        <translation>Zeichentabellen vergleichen</translation>
    </message>
    <message>
        <source>A Sentence in Every Table</source>
        <translation>Ein Satz in jeder Tabelle</translation>
    </message>
    <message>
        <source>Two Tables</source>
        <translation>Zwei Tabellen</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>Glyphen</translation>
    </message>
    <message>
        <source>New Glyph</source>
        <translation>Neue Glyphe</translation>
    </message>
    <message>
        <source>No glyphs yet. Press New Glyph to draw one, or take one from the Library.</source>
        <translation>Noch keine Glyphen. Zeichnen Sie eine mit „Neue Glyphe“, oder nehmen Sie eine aus der Bibliothek.</translation>
    </message>
    <message>
        <source>Duplicate Glyph</source>
        <translation>Glyphe duplizieren</translation>
    </message>
    <message>
        <source>Put on Screen</source>
        <translation>Platzieren</translation>
    </message>
    <message>
        <source>Puts the glyph at the caret. You can also drag it from the list onto the panel.</source>
        <translation>Setzt die Glyphe an die Schreibmarke. Sie können sie auch aus der Liste auf das Display ziehen.</translation>
    </message>
    <message>
        <source>Delete Glyph</source>
        <translation>Glyphe löschen</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>Nach links schieben</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>Nach rechts schieben</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>Nach oben schieben</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>Nach unten schieben</translation>
    </message>
    <message>
        <source>Flip Left and Right</source>
        <translation>Horizontal spiegeln</translation>
    </message>
    <message>
        <source>Flip Top and Bottom</source>
        <translation>Vertikal spiegeln</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Start from a ROM Character…</source>
        <translation>ROM-Zeichen als Vorlage…</translation>
    </message>
    <message>
        <source>Cells across</source>
        <translation>Breite in Zellen</translation>
    </message>
    <message>
        <source>Cells down</source>
        <translation>Höhe in Zellen</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Add Frame</source>
        <translation>Neuer Frame</translation>
    </message>
    <message>
        <source>Copies this frame. A glyph with several frames is animated.</source>
        <translation>Kopiert diesen Frame. Eine Glyphe mit mehreren Frames ist animiert.</translation>
    </message>
    <message>
        <source>Delete Frame</source>
        <translation>Frame löschen</translation>
    </message>
    <message>
        <source>Onion Skin</source>
        <translation>Zwiebelhaut</translation>
    </message>
    <message>
        <source>Time of each frame</source>
        <translation>Dauer jedes Frames</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Start from Character</source>
        <translation>Zeichen als Vorlage</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Frame %1</translation>
    </message>
    <message>
        <source>Glyph dots</source>
        <translation>Punkte der Glyphe</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Search icons</source>
        <translation>Symbole suchen</translation>
    </message>
    <message>
        <source>Drag one onto the panel. It joins your glyphs, to change as you like.</source>
        <translation>Aufs Display ziehen: Es wird zur eigenen Glyphe.</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Baltisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chinesisch</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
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
        <translation>Unicode</translation>
    </message>
    <message>
        <source>UTF-8 or UTF-16</source>
        <translation>UTF-8 oder UTF-16</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Hold time</source>
        <translation>Haltezeit</translation>
    </message>
    <message>
        <source>Began after start-up</source>
        <translation>Beginn nach Initialisierung</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Import from the Clipboard</source>
        <translation>Aus Zwischenablage importieren</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>An image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>A capture or listing</source>
        <translation>Mitschnitt oder Listing</translation>
    </message>
    <message>
        <source>The open design</source>
        <translation>Geöffnetes Design</translation>
    </message>
    <message>
        <source>A new design</source>
        <translation>Neues Design</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Such as RS=D0, E=D1</source>
        <translation>Z. B. RS=D0, E=D1</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>Put into</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>A new design can have another module and bus.</source>
        <translation>Ein neues Design kann ein anderes Modul und einen anderen Bus haben.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwellwert</translation>
    </message>
    <message>
        <source>The brightness, up to 255, that parts dark pixels from light.</source>
        <translation>Die Helligkeit (bis 255), die dunkle von hellen Pixeln trennt.</translation>
    </message>
    <message>
        <source>Pixels per dot</source>
        <translation>Pixel pro Punkt</translation>
    </message>
    <message>
        <source>A glyph for each cell</source>
        <translation>Eine Glyphe je Zelle</translation>
    </message>
    <message>
        <source>How long a picture must stand to be a screen.</source>
        <translation>Wie lange ein Bild stehen muss, um als Ansicht zu gelten.</translation>
    </message>
    <message>
        <source>For channels that are not named after the module&apos;s pins.</source>
        <translation>Für Kanäle, die nicht wie die Pins des Moduls heißen.</translation>
    </message>
    <message>
        <source>Module for the New Design</source>
        <translation>Modul für das neue Design</translation>
    </message>
    <message>
        <source>%1, %2…</source>
        <translation>%1, %2…</translation>
    </message>
    <message>
        <source>And %1 more</source>
        <translation>Weitere: %1</translation>
    </message>
    <message>
        <source>There is nothing new to import.</source>
        <translation>Es gibt nichts Neues zu importieren.</translation>
    </message>
    <message>
        <source>At %1 ms</source>
        <translation>Bei %1 ms</translation>
    </message>
    <message>
        <source>Imported %1. Under Glyphs, Put on Screen places the chosen one.</source>
        <translation>Importiert: %1. Unter „Glyphen“ setzt „Platzieren“ die gewählte in die Ansicht.</translation>
    </message>
    <message>
        <source>Imported %1.</source>
        <translation>Importiert: %1.</translation>
    </message>
    <message>
        <source>The file cannot be imported.</source>
        <translation>Die Datei kann nicht importiert werden.</translation>
    </message>
    <message>
        <source>Inspected</source>
        <translation>Im Inspektor</translation>
    </message>
    <message>
        <source>Show the screen&apos;s own properties (Esc)</source>
        <translation>Eigenschaften der Ansicht zeigen (Esc)</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(keine)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation>Eigenschaft ändern</translation>
    </message>
    <message>
        <source>Only a US2066 module has this.</source>
        <translation>Das hat nur ein US2066-Modul.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Untranslated</source>
        <translation>Unübersetzt</translation>
    </message>
    <message>
        <source>The same text in every language.</source>
        <translation>Derselbe Text in jeder Sprache.</translation>
    </message>
    <message>
        <source>Add Option</source>
        <translation>Neue Option</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>New Variable</source>
        <translation>Neue Variable</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>Variable hinzufügen</translation>
    </message>
    <message>
        <source>Delete Variable</source>
        <translation>Variable löschen</translation>
    </message>
    <message>
        <source>The language was not added.</source>
        <translation>Die Sprache wurde nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>Add Language</source>
        <translation>Sprache hinzufügen</translation>
    </message>
    <message>
        <source>The name was not changed.</source>
        <translation>Der Name wurde nicht geändert.</translation>
    </message>
    <message>
        <source>Remove Language</source>
        <translation>Sprache entfernen</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language that is shown and edited</source>
        <translation>Die Sprache, die angezeigt und bearbeitet wird</translation>
    </message>
    <message>
        <source>Re&amp;move Language</source>
        <translation>Sprache ent&amp;fernen</translation>
    </message>
    <message>
        <source>&amp;Add Language…</source>
        <translation>Sprache hin&amp;zufügen…</translation>
    </message>
    <message>
        <source>&amp;Rename Language…</source>
        <translation>Sprache &amp;umbenennen…</translation>
    </message>
    <message>
        <source>E&amp;xport Translations…</source>
        <translation>Übersetzungen e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Import Translations…</source>
        <translation>Übersetzungen &amp;importieren…</translation>
    </message>
    <message>
        <source>Export Translations</source>
        <translation>Übersetzungen exportieren</translation>
    </message>
    <message>
        <source>Collecting the texts…</source>
        <translation>Texte werden gesammelt…</translation>
    </message>
    <message>
        <source>The translations were not saved.</source>
        <translation>Die Übersetzungen wurden nicht gespeichert.</translation>
    </message>
    <message>
        <source>Import Translations</source>
        <translation>Übersetzungen importieren</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Übersetzen</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Übersetzungen</translation>
    </message>
    <message>
        <source>Designs screens for character displays.</source>
        <translation>Entwirft Ansichten für Textdisplays.</translation>
    </message>
    <message>
        <source>Opens one of %1</source>
        <translation>Öffnet eines dieser Beispiele: %1</translation>
    </message>
    <message>
        <source>The design to open, instead of the welcome page.</source>
        <translation>Das Design, das statt der Startseite geöffnet wird.</translation>
    </message>
    <message>
        <source>Flash the Bridge</source>
        <translation>Bridge flashen</translation>
    </message>
    <message>
        <source>Flashing</source>
        <translation>Flashen</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Pick the board&apos;s serial port, or type its path. No other port is ever written to.</source>
        <translation>Wählen Sie den seriellen Port des Boards, oder geben Sie seinen Pfad ein. Auf andere Ports wird nie geschrieben.</translation>
    </message>
    <message>
        <source>Needed once. It replaces the program that is on the board.</source>
        <translation>Nur einmal nötig. Ersetzt das Programm auf dem Board.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Plug the board in</source>
        <translation>Board anschließen</translation>
    </message>
    <message>
        <source>Pick the board&apos;s port</source>
        <translation>Port des Boards wählen</translation>
    </message>
    <message>
        <source>This replaces the program on the %1 at %2.</source>
        <translation>Dies ersetzt das Programm auf dem Board „%1“ an %2.</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Flashen</translation>
    </message>
    <message>
        <source>The bridge is on the board, and answers.</source>
        <translation>Die Bridge ist auf dem Board und antwortet.</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Gefahren</translation>
    </message>
    <message>
        <source>Jumpers and cautions</source>
        <translation>Jumper und Hinweise</translation>
    </message>
    <message>
        <source>Connect a Panel</source>
        <translation>Display verbinden</translation>
    </message>
    <message>
        <source>The board is being flashed, and would be left half written.</source>
        <translation>Das Board wird gerade geflasht und bliebe halb beschrieben.</translation>
    </message>
    <message>
        <source>Stop Flashing</source>
        <translation>Flashen abbrechen</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>1  Board</source>
        <translation>1  Board</translation>
    </message>
    <message>
        <source>2  Wiring</source>
        <translation>2  Verdrahtung</translation>
    </message>
    <message>
        <source>Module, Bus and Pins…</source>
        <translation>Modul, Bus und Pins…</translation>
    </message>
    <message>
        <source>3  Connect</source>
        <translation>3  Verbinden</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>No pin is driven until you connect.</source>
        <translation>Vor dem Verbinden wird kein Pin angesteuert.</translation>
    </message>
    <message>
        <source>4  Test</source>
        <translation>4  Test</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>%1 on %2, at %3 V. Unplug the board, and wire it as drawn.</source>
        <translation>%1 an %2, mit %3 V. Ziehen Sie das Board ab, und verdrahten Sie es wie gezeigt.</translation>
    </message>
    <message>
        <source>Backpack</source>
        <translation>Backpack</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>I have wired it as the warning says</source>
        <translation>Ich habe gemäß der Warnung verdrahtet</translation>
    </message>
    <message>
        <source>The hardware settings have changed. Check the wiring, then connect again.</source>
        <translation>Die Hardware-Einstellungen wurden geändert. Prüfen Sie die Verdrahtung, und verbinden Sie erneut.</translation>
    </message>
    <message>
        <source>Link state</source>
        <translation>Verbindungsstatus</translation>
    </message>
    <message>
        <source>Link figures</source>
        <translation>Verbindungswerte</translation>
    </message>
    <message>
        <source>Link message</source>
        <translation>Verbindungsmeldung</translation>
    </message>
    <message>
        <source>The time from the last change to the bridge&apos;s reply, and the frames that had to be sent again.</source>
        <translation>Die Zeit von der letzten Änderung bis zur Antwort der Bridge und die Zahl der erneut gesendeten Pakete.</translation>
    </message>
    <message>
        <source>Live on %1</source>
        <translation>Live an %1</translation>
    </message>
    <message>
        <source>Reconnecting to %1…</source>
        <translation>Neue Verbindung mit %1…</translation>
    </message>
    <message>
        <source>Not connected to %1</source>
        <translation>Nicht mit %1 verbunden</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Verbinden mit %1…</translation>
    </message>
    <message>
        <source>Latency: %1   Retries: %2</source>
        <translation>Latenz: %1   Wiederholt: %2</translation>
    </message>
    <message>
        <source>All Dots</source>
        <translation>Alle Punkte</translation>
    </message>
    <message>
        <source>Font ROM</source>
        <translation>Zeichen-ROM</translation>
    </message>
    <message>
        <source>Self-Test</source>
        <translation>Selbsttest</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>Test läuft…</translation>
    </message>
    <message>
        <source>Tests each data line, and reads back what the panel was sent.</source>
        <translation>Testet jede Datenleitung und liest zurück, was an das Display gesendet wurde.</translation>
    </message>
    <message>
        <source>Change Hardware</source>
        <translation>Hardware ändern</translation>
    </message>
    <message>
        <source>The design now uses %1.</source>
        <translation>Das Design verwendet jetzt %1.</translation>
    </message>
    <message>
        <source>Test report</source>
        <translation>Testbericht</translation>
    </message>
    <message>
        <source>Connect a Pa&amp;nel…</source>
        <translation>Display &amp;verbinden…</translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Wire, flash, connect and test a real panel</source>
        <translation>Ein echtes Display verdrahten, flashen, verbinden und testen</translation>
    </message>
    <message>
        <source>Restart the panel and repaint it</source>
        <translation>Display neu starten und Bild neu aufbauen</translation>
    </message>
    <message>
        <source>Virtual panel</source>
        <translation>Virtuelles Display</translation>
    </message>
    <message>
        <source>Assistant…</source>
        <translation>Assistent…</translation>
    </message>
    <message>
        <source>Level shifter
5 V ⇄ 3.3 V</source>
        <translation>Pegelwandler
5 V ⇄ 3,3 V</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>Back to the Samples</source>
        <translation>Zurück auf Beispielwerte</translation>
    </message>
    <message>
        <source>The Up key, in play mode</source>
        <translation>Pfeiltaste nach oben, bei der Wiedergabe</translation>
    </message>
    <message>
        <source>The Down key, in play mode</source>
        <translation>Pfeiltaste nach unten, bei der Wiedergabe</translation>
    </message>
    <message>
        <source>The Enter key, in play mode</source>
        <translation>Enter-Taste, bei der Wiedergabe</translation>
    </message>
    <message>
        <source>The Esc key, in play mode</source>
        <translation>Esc-Taste, bei der Wiedergabe</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>No problems: every screen fits, in every language and at every value.</source>
        <translation>Keine Probleme: Jede Ansicht passt, in jeder Sprache und bei jedem Wert.</translation>
    </message>
    <message>
        <source>More follow once these are mended.</source>
        <translation>Weitere folgen, sobald diese behoben sind.</translation>
    </message>
    <message>
        <source>New Screen</source>
        <translation>Neue Ansicht</translation>
    </message>
    <message>
        <source>A design keeps at least one screen.</source>
        <translation>Ein Design behält mindestens eine Ansicht.</translation>
    </message>
    <message>
        <source>D&amp;uplicate Screen</source>
        <translation>Ansicht &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;New Screen</source>
        <translation>&amp;Neue Ansicht</translation>
    </message>
    <message>
        <source>&amp;Rename Screen</source>
        <translation>Ansicht &amp;umbenennen</translation>
    </message>
    <message>
        <source>&amp;Delete Screen</source>
        <translation>Ansicht &amp;löschen</translation>
    </message>
    <message>
        <source>Move Screen U&amp;p</source>
        <translation>Ansicht nach &amp;oben</translation>
    </message>
    <message>
        <source>Move Screen D&amp;own</source>
        <translation>Ansicht nach un&amp;ten</translation>
    </message>
    <message>
        <source>Pre&amp;vious Screen</source>
        <translation>&amp;Vorherige Ansicht</translation>
    </message>
    <message>
        <source>Ne&amp;xt Screen</source>
        <translation>Nä&amp;chste Ansicht</translation>
    </message>
    <message>
        <source>%1 × %2, %3</source>
        <translation>%1 × %2, %3</translation>
    </message>
    <message>
        <source>%1, on %2 at %3 V.
Bridge pins: %4</source>
        <translation>%1, an %2 mit %3 V.
Bridge-Pins: %4</translation>
    </message>
    <message>
        <source>A full part number, such as NHD-0216KZW-AY5, also sets the colour.</source>
        <translation>Eine vollständige Teilenummer wie NHD-0216KZW-AY5 legt auch die Farbe fest.</translation>
    </message>
    <message>
        <source>3C, or 27 for a backpack</source>
        <translation>3C, bei Backpack 27</translation>
    </message>
    <message>
        <source>Changes, such as rs=A2,rw=none</source>
        <translation>Änderungen, z. B. rs=A2,rw=none</translation>
    </message>
    <message>
        <source>Module File…</source>
        <translation>Moduldatei…</translation>
    </message>
    <message>
        <source>The module&apos;s default</source>
        <translation>Vorgabe des Moduls</translation>
    </message>
    <message>
        <source>Supply, V</source>
        <translation>Versorgung, V</translation>
    </message>
    <message>
        <source>I2C address</source>
        <translation>I2C-Adresse</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Pins</translation>
    </message>
    <message>
        <source>You can change all this later. The design loses nothing by it.</source>
        <translation>All das lässt sich später ändern. Im Design geht dabei nichts verloren.</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>Module File</source>
        <translation>Moduldatei</translation>
    </message>
    <message>
        <source>Module files (*.json)</source>
        <translation>Moduldateien (*.json)</translation>
    </message>
    <message>
        <source>The module file cannot be used.</source>
        <translation>Die Moduldatei kann nicht verwendet werden.</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Thermostat in four languages</source>
        <translation>Thermostat in vier Sprachen</translation>
    </message>
    <message>
        <source>Audio player with marquee and meters</source>
        <translation>Audioplayer mit Lauftext und Pegeln</translation>
    </message>
    <message>
        <source>Settings menu</source>
        <translation>Einstellungsmenü</translation>
    </message>
    <message>
        <source>Clock with big digits</source>
        <translation>Uhr mit Großziffern</translation>
    </message>
    <message>
        <source>Japanese instrument panel</source>
        <translation>Japanisches Messgerät</translation>
    </message>
    <message>
        <source>Dotcell</source>
        <translation>Dotcell</translation>
    </message>
    <message>
        <source>Design screens for character displays, and see them dot for dot.</source>
        <translation>Ansichten für Textdisplays entwerfen und punktgenau sehen.</translation>
    </message>
    <message>
        <source>Import from the Clipboard…</source>
        <translation>Aus Zwischenablage importieren…</translation>
    </message>
    <message>
        <source>New Design…</source>
        <translation>Neues Design…</translation>
    </message>
    <message>
        <source>Open a Design…</source>
        <translation>Design öffnen…</translation>
    </message>
    <message>
        <source>Import Code, an Image or a Mock-up…</source>
        <translation>Code, Bild oder Mock-up importieren…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Recent designs</source>
        <translation>Zuletzt geöffnete Designs</translation>
    </message>
    <message>
        <source>The designs that you save appear here. You can also drop a file on this window.</source>
        <translation>Hier erscheinen Ihre gespeicherten Designs. Sie können auch eine Datei auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Start from an example</source>
        <translation>Mit einem Beispiel beginnen</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Text Field</source>
        <translation>Textfeld</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>Big Number</source>
        <translation>Große Zahl</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>Lauftext</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Raw Code</source>
        <translation>Rohcode</translation>
    </message>
    <message>
        <source>Fixed text, aligned or wrapped.</source>
        <translation>Fester Text, ausgerichtet oder umbrochen.</translation>
    </message>
    <message>
        <source>A live number with decimals and a unit.</source>
        <translation>Eine veränderliche Zahl mit Dezimalstellen und Einheit.</translation>
    </message>
    <message>
        <source>Text that the firmware supplies.</source>
        <translation>Text, den die Firmware liefert.</translation>
    </message>
    <message>
        <source>A label or glyph for each value of a variable.</source>
        <translation>Eine Beschriftung oder Glyphe für jeden Wert einer Variablen.</translation>
    </message>
    <message>
        <source>A bar that grows dot by dot.</source>
        <translation>Ein Balken, der Punkt für Punkt wächst.</translation>
    </message>
    <message>
        <source>Digits that are two or four rows high.</source>
        <translation>Ziffern, die zwei oder vier Zeilen hoch sind.</translation>
    </message>
    <message>
        <source>A glyph over several cells.</source>
        <translation>Eine Glyphe über mehrere Zellen.</translation>
    </message>
    <message>
        <source>Text that scrolls.</source>
        <translation>Text, der durchläuft.</translation>
    </message>
    <message>
        <source>A list with a selection mark.</source>
        <translation>Eine Liste mit Auswahlmarke.</translation>
    </message>
    <message>
        <source>One code of the font table, as it is.</source>
        <translation>Ein Code der Zeichentabelle, unverändert.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>Timeout</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Zentriert</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Report it</source>
        <translation>Melden</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Abschneiden</translation>
    </message>
    <message>
        <source>Wrap</source>
        <translation>Umbrechen</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Nullen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Unterstrich</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Einmalig</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulsierend</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Flag</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Aus&amp;schneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete Element</source>
        <translation>Element &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>&amp;Alles markieren</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>&amp;Links ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Centre</source>
        <translation>&amp;Zentrieren</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>&amp;Rechts ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>&amp;Oben ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>&amp;Unten ausrichten</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Ab&amp;spielen</translation>
    </message>
    <message>
        <source>&amp;Compare Fonts…</source>
        <translation>Zeichen&amp;tabellen vergleichen…</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Arbeitsfläche</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Live Panel</source>
        <translation>Live-Display</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Try It</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Interface &amp;Language</source>
        <translation>Obe&amp;rflächensprache</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translatorcomment>Model-translated, like this whole file. No native speaker has checked it.</translatorcomment>
        <translation>%1 (modellübersetzt)</translation>
    </message>
    <message>
        <source>Interface Language</source>
        <translation>Oberflächensprache</translation>
    </message>
    <message>
        <source>The language changes when Dotcell next starts.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Dotcell.</translation>
    </message>
    <message>
        <source>Arrows, Home, End, Enter</source>
        <translation>Pfeile, Pos1, Ende, Enter</translation>
    </message>
    <message>
        <source>Move the caret</source>
        <translation>Schreibmarke bewegen</translation>
    </message>
    <message>
        <source>Insert</source>
        <comment>the key</comment>
        <translation>Einfg</translation>
    </message>
    <message>
        <source>Switch between overwriting and inserting</source>
        <translation>Zwischen Überschreiben und Einfügen wechseln</translation>
    </message>
    <message>
        <source>Delete, Ctrl+Delete</source>
        <translation>Entf, Strg+Entf</translation>
    </message>
    <message>
        <source>Delete a character, or the whole element</source>
        <translation>Ein Zeichen oder das ganze Element löschen</translation>
    </message>
    <message>
        <source>Shift+arrows, Shift+click</source>
        <translation>Umschalt+Pfeile, Umschalt+Klick</translation>
    </message>
    <message>
        <source>Select several elements</source>
        <translation>Mehrere Elemente markieren</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Strg+Pfeile</translation>
    </message>
    <message>
        <source>Move the selection</source>
        <translation>Markierung verschieben</translation>
    </message>
    <message>
        <source>Ctrl+Shift+arrows</source>
        <translation>Strg+Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Resize the element</source>
        <translation>Größe des Elements ändern</translation>
    </message>
    <message>
        <source>F2, double click</source>
        <translation>F2, Doppelklick</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Select nothing, and inspect the screen</source>
        <translation>Markierung aufheben, Ansicht im Inspektor zeigen</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Alt+1 to Alt+0, F6</source>
        <translation>Alt+1 bis Alt+0, F6</translation>
    </message>
    <message>
        <source>Go to a dock, or back to the canvas</source>
        <translation>Zu einem Dock oder zurück zur Arbeitsfläche</translation>
    </message>
    <message>
        <source>Up, Down, Enter, Esc</source>
        <translation>Auf, Ab, Enter, Esc</translation>
    </message>
    <message>
        <source>In play mode: up, down, OK, back</source>
        <translation>Bei der Wiedergabe: Auf, Ab, OK, Zurück</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Welcome Page</source>
        <translation>S&amp;tartseite</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>S&amp;hare</source>
        <translation>Tei&amp;len</translation>
    </message>
    <message>
        <source>Screen as &amp;PNG…</source>
        <translation>Ansicht als &amp;PNG…</translation>
    </message>
    <message>
        <source>Screen as &amp;SVG…</source>
        <translation>Ansicht als &amp;SVG…</translation>
    </message>
    <message>
        <source>Screen as Animated &amp;GIF…</source>
        <translation>Ansicht als animiertes &amp;GIF…</translation>
    </message>
    <message>
        <source>&amp;Copy Screen as Picture</source>
        <translation>Ansicht als Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Export C…</source>
        <translation>C-&amp;Export…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Add Element</source>
        <translation>Element &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>A&amp;usrichten</translation>
    </message>
    <message>
        <source>&amp;Hardware…</source>
        <translation>&amp;Hardware…</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>D&amp;esign</translation>
    </message>
    <message>
        <source>Send &amp;Event</source>
        <translation>&amp;Ereignis senden</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>Inspect a &amp;Capture…</source>
        <translation>&amp;Mitschnitt untersuchen…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Da&amp;rstellung</translation>
    </message>
    <message>
        <source>&amp;Go To</source>
        <translation>Gehe &amp;zu</translation>
    </message>
    <message>
        <source>&amp;Docks</source>
        <translation>&amp;Docks</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Layout zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>Farbs&amp;chema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys on the Canvas</source>
        <translation>&amp;Tasten der Arbeitsfläche</translation>
    </message>
    <message>
        <source>Keys on the Canvas</source>
        <translation>Tasten der Arbeitsfläche</translation>
    </message>
    <message>
        <source>&amp;About Dotcell</source>
        <translation>Über &amp;Dotcell</translation>
    </message>
    <message>
        <source>About Dotcell</source>
        <translation>Über Dotcell</translation>
    </message>
    <message>
        <source>Dotcell %1, a studio for character displays.

It is free software under the GPL, version 3 or later. What it exports for your firmware is yours to use, under MIT-0.</source>
        <translation>Dotcell %1, ein Studio für Textdisplays.

Es ist freie Software unter der GPL, Version 3 oder neuer. Was es für Ihre Firmware exportiert, dürfen Sie unter MIT-0 frei verwenden.</translation>
    </message>
    <message>
        <source>Click a cell and type, or drag an element onto the panel.</source>
        <translation>Eine Zelle anklicken und tippen oder ein Element auf das Display ziehen.</translation>
    </message>
    <message>
        <source>Show the problems</source>
        <translation>Probleme zeigen</translation>
    </message>
    <message>
        <source>Inserting at row %1, column %2   Table: %3</source>
        <translation>Einfügen in Zeile %1, Spalte %2   Tabelle: %3</translation>
    </message>
    <message>
        <source>Row %1, column %2   Table: %3</source>
        <translation>Zeile %1, Spalte %2   Tabelle: %3</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2</source>
        <translation>Fehler: %1, Warnungen: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, Frame %2</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>No rated life is known for the %1, so there is duty alone and no estimate of time.</source>
        <translation>Für %1 ist keine Nennlebensdauer bekannt; daher gibt es nur den Leuchtanteil und keine Zeitschätzung.</translation>
    </message>
    <message>
        <source>code %1 shows a CGRAM slot, and those are the compiler&apos;s; use a glyph</source>
        <translation>Code %1 zeigt einen CGRAM-Slot, und die vergibt der Compiler; verwenden Sie eine Glyphe</translation>
    </message>
    <message>
        <source>there is no glyph for %1, so it shows as %2</source>
        <translation>für %1 gibt es keine Glyphe, daher erscheint %2</translation>
    </message>
    <message>
        <source>the ROM&apos;s %1 frees a slot</source>
        <translation>das ROM-Zeichen %1 macht einen Slot frei</translation>
    </message>
    <message>
        <source>, or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>the I2C bus of the %1 works at 3.3 V only; use that supply, or another bus</source>
        <translation>der I2C-Bus von %1 funktioniert nur mit 3,3 V; wählen Sie diese Versorgung oder einen anderen Bus</translation>
    </message>
    <message>
        <source>the sample of &quot;%1&quot; is longer than the variable</source>
        <translation>der Beispielwert von „%1“ ist länger als die Variable</translation>
    </message>
    <message>
        <source>the lowest value of &quot;%1&quot; is above its highest</source>
        <translation>das Minimum von „%1“ liegt über dem Maximum</translation>
    </message>
    <message>
        <source>the sample of &quot;%1&quot; is outside its range</source>
        <translation>der Beispielwert von „%1“ liegt außerhalb des Wertebereichs</translation>
    </message>
    <message>
        <source>the %1 has no %2; the setting is kept but has no effect</source>
        <translation>%1 unterstützt %2 nicht; die Einstellung bleibt erhalten, wirkt aber nicht</translation>
    </message>
    <message>
        <source>contrast control</source>
        <translation>die Kontrastregelung</translation>
    </message>
    <message>
        <source>double height &quot;%1&quot;</source>
        <translation>die doppelte Höhe „%1“</translation>
    </message>
    <message>
        <source>reverse display</source>
        <translation>die inverse Anzeige</translation>
    </message>
    <message>
        <source>fade</source>
        <translation>das Ausblenden</translation>
    </message>
    <message>
        <source>180° rotation</source>
        <translation>die 180°-Drehung</translation>
    </message>
    <message>
        <source>where a turned picture lands on glass of under 20 columns is inferred, not documented; check it on the panel</source>
        <translation>wo ein gedrehtes Bild bei weniger als 20 Spalten landet, ist hergeleitet, nicht dokumentiert; prüfen Sie es am Display</translation>
    </message>
    <message>
        <source>the cursor is outside the panel</source>
        <translation>der Cursor liegt außerhalb des Displays</translation>
    </message>
    <message>
        <source>%1 leads to &quot;%2&quot;, which is no screen</source>
        <translation>%1 führt zu „%2“, doch diese Ansicht gibt es nicht</translation>
    </message>
    <message>
        <source>double height pushes this row off the glass</source>
        <translation>die doppelte Höhe schiebt diese Zeile aus dem sichtbaren Bereich</translation>
    </message>
    <message>
        <source>two elements overlap here: those that start at row %1, column %2 and at row %3, column %4</source>
        <translation>hier überlappen sich zwei Elemente: Sie beginnen in Zeile %1, Spalte %2 und in Zeile %3, Spalte %4</translation>
    </message>
    <message>
        <source>what a raw code shows depends on the font table, which is automatic here</source>
        <translation>was ein Rohcode zeigt, hängt von der Zeichentabelle ab, und die wird hier automatisch gewählt</translation>
    </message>
    <message>
        <source>the %1 has no smooth dot scroll</source>
        <translation>%1 kann nicht punktweise scrollen</translation>
    </message>
    <message>
        <source>smooth dot scroll moves a whole row, and this marquee does not fill one</source>
        <translation>punktweises Scrollen bewegt eine ganze Zeile, und dieser Lauftext füllt keine</translation>
    </message>
    <message>
        <source>the smooth marquees of a screen must have the same step</source>
        <translation>die fließenden Lauftexte einer Ansicht müssen denselben Schritt haben</translation>
    </message>
    <message>
        <source>%1, so it moves by whole cells</source>
        <translation>%1; daher läuft der Text zellenweise</translation>
    </message>
    <message>
        <source>the design has no variables</source>
        <translation>das Design hat keine Variablen</translation>
    </message>
    <message>
        <source>there is no such variable; the design has %1</source>
        <translation>diese Variable gibt es nicht; das Design hat %1</translation>
    </message>
    <message>
        <source>a flag is on or off</source>
        <translation>ein Flag ist on oder off</translation>
    </message>
    <message>
        <source>expected a whole number of 32 bits; a field with one decimal shows 215 as 21.5</source>
        <translation>ganze Zahl mit 32 Bit erwartet; ein Feld mit einer Dezimalstelle zeigt 215 als 21.5</translation>
    </message>
    <message>
        <source>no option starts as low as %1, so the lowest one shows for that too</source>
        <translation>keine Option beginnt schon bei %1, daher erscheint auch dafür die niedrigste</translation>
    </message>
    <message>
        <source>two options start at %1</source>
        <translation>zwei Optionen beginnen bei %1</translation>
    </message>
    <message>
        <source>the menu needs &quot;%1&quot; to run from 0 to %2</source>
        <translation>für das Menü muss „%1“ von 0 bis %2 reichen</translation>
    </message>
    <message>
        <source>no variable is chosen</source>
        <translation>keine Variable gewählt</translation>
    </message>
    <message>
        <source>there is no text variable &quot;%1&quot;</source>
        <translation>es gibt keine Textvariable „%1“</translation>
    </message>
    <message>
        <source>there is no number or flag variable &quot;%1&quot;</source>
        <translation>es gibt keine Zahl- oder Flag-Variable „%1“</translation>
    </message>
    <message>
        <source>the field is too narrow for %1, which its variable can reach</source>
        <translation>das Feld ist zu schmal für den Wert %1, den seine Variable erreichen kann</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no translation</source>
        <translation>„%1“ hat keine Übersetzung</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the design&apos;s languages</source>
        <translation>„%1“ gehört nicht zu den Sprachen des Designs</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot; has several cells, so it needs a picture element</source>
        <translation>die Glyphe „%1“ hat mehrere Zellen und braucht daher ein Element „Bild“</translation>
    </message>
    <message>
        <source>no glyph is chosen</source>
        <translation>keine Glyphe gewählt</translation>
    </message>
    <message>
        <source>there is no glyph &quot;%1&quot;</source>
        <translation>es gibt keine Glyphe „%1“</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot;</source>
        <translation>Ansicht „%1“</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>the name of a glyph cannot hold {, } or :</source>
        <translation>der Name einer Glyphe darf weder { noch } noch : enthalten</translation>
    </message>
    <message>
        <source>the name of a variable cannot hold =</source>
        <translation>der Name einer Variablen darf kein = enthalten</translation>
    </message>
    <message>
        <source>expected a language code such as de or pt-BR</source>
        <translation>Sprachcode wie de oder pt-BR erwartet</translation>
    </message>
    <message>
        <source>expected five of # and . for each cell, with a space between cells, as in the first line</source>
        <translation>je Zelle fünf Zeichen aus # und . erwartet, mit einem Leerzeichen zwischen den Zellen, wie in der ersten Zeile</translation>
    </message>
    <message>
        <source>this is no Dotcell design: the key &quot;dotcell&quot; is missing</source>
        <translation>dies ist kein Dotcell-Design: der Schlüssel „dotcell“ fehlt</translation>
    </message>
    <message>
        <source>the design has format %1, from a newer Dotcell; this one reads up to %2</source>
        <translation>das Design hat Format %1 aus einem neueren Dotcell; diese Version liest bis %2</translation>
    </message>
    <message>
        <source>this language is listed twice</source>
        <translation>diese Sprache ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>there is already a screen named &quot;%1&quot;</source>
        <translation>es gibt bereits eine Ansicht namens „%1“</translation>
    </message>
    <message>
        <source>%1 was not written</source>
        <translation>%1 wurde nicht geschrieben</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Write {name} for a glyph, and {{ for a brace.</source>
        <translation>Schreiben Sie {name} für eine Glyphe und {{ für eine geschweifte Klammer.</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Dezimalen</translation>
    </message>
    <message>
        <source>With 1 decimal, the value 215 shows as 21.5.</source>
        <translation>Mit 1 Dezimalstelle erscheint der Wert 215 als 21.5.</translation>
    </message>
    <message>
        <source>If too long</source>
        <translation>Wenn zu lang</translation>
    </message>
    <message>
        <source>With sign and point, without the unit.</source>
        <translation>Mit Vorzeichen und Dezimalpunkt, ohne Einheit.</translation>
    </message>
    <message>
        <source>Plus sign</source>
        <translation>Pluszeichen</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Füllzeichen</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>May be clipped</source>
        <translation>Abschneidbar</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Grows</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>A minus sign takes one of them.</source>
        <translation>Ein Minuszeichen belegt eine der Stellen.</translation>
    </message>
    <message>
        <source>Leading zeros</source>
        <translation>Führende Nullen</translation>
    </message>
    <message>
        <source>Four rows high</source>
        <translation>Vier Zeilen hoch</translation>
    </message>
    <message>
        <source>Glyph</source>
        <translation>Glyphe</translation>
    </message>
    <message>
        <source>Shown instead of the text.</source>
        <translation>Erscheint anstelle des Texts.</translation>
    </message>
    <message>
        <source>Step, ms</source>
        <translation>Schritt, ms</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Fließend</translation>
    </message>
    <message>
        <source>Scrolls a whole row dot by dot.</source>
        <translation>Scrollt eine ganze Zeile Punkt für Punkt.</translation>
    </message>
    <message>
        <source>Holds the selected item, counted from 0.</source>
        <translation>Enthält den gewählten Eintrag, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Fade slowness</source>
        <translation>Ausblenddauer</translation>
    </message>
    <message>
        <source>The panel blinks texts, choices and pictures by itself. Each pattern takes a slot.</source>
        <translation>Das Display lässt Texte, Auswahlen und Bilder selbst blinken. Jedes Muster belegt einen Slot.</translation>
    </message>
    <message>
        <source>Turned 180°</source>
        <translation>180° gedreht</translation>
    </message>
    <message>
        <source>For a panel that is mounted upside down.</source>
        <translation>Für ein Display, das kopfüber eingebaut ist.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Blink, ms</source>
        <translation>Blinken, ms</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>The option shows from this value up to the next option&apos;s.</source>
        <translation>Die Option erscheint ab diesem Wert bis zu dem der nächsten.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Cursor row</source>
        <translation>Cursorzeile</translation>
    </message>
    <message>
        <source>Cursor column</source>
        <translation>Cursorspalte</translation>
    </message>
    <message>
        <source>On OK</source>
        <translation>Bei OK</translation>
    </message>
    <message>
        <source>Dwell, ms</source>
        <translation>Verweilen, ms</translation>
    </message>
    <message>
        <source>How long the screen shows before its timeout.</source>
        <translation>Wie lange die Ansicht bis zu ihrem Timeout zu sehen ist.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Max. Länge</translation>
    </message>
    <message>
        <source>Beyond the ROM</source>
        <translation>Zusatzzeichen</translation>
    </message>
    <message>
        <source>Characters to keep slots for. Any other that the ROM lacks shows as ?.</source>
        <translation>Zeichen, für die Slots reserviert werden. Jedes andere, das im ROM fehlt, erscheint als ?.</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>the traffic goes to I2C address 0x%1</source>
        <translation>der Busverkehr geht an die I2C-Adresse 0x%1</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%1 statt %2</translation>
    </message>
    <message>
        <source>the %1 has no reset pin</source>
        <translation>%1 hat keinen Reset-Pin</translation>
    </message>
    <message>
        <source>the %1 bus cannot send a lone nibble</source>
        <translation>der Bus %1 kann kein einzelnes Nibble senden</translation>
    </message>
    <message>
        <source>power-up wait</source>
        <translation>Einschaltwartezeit</translation>
    </message>
    <message>
        <source>access while busy; time since the last instruction</source>
        <translation>Zugriff während Busy; Zeit seit dem letzten Befehl</translation>
    </message>
    <message>
        <source>/RES pulse width</source>
        <translation>/RES-Pulsbreite</translation>
    </message>
    <message>
        <source>wait after /RES</source>
        <translation>Wartezeit nach /RES</translation>
    </message>
    <message>
        <source>cycle time</source>
        <translation>Zykluszeit</translation>
    </message>
    <message>
        <source>strobe pulse width</source>
        <translation>Strobe-Pulsbreite</translation>
    </message>
    <message>
        <source>time between strobes</source>
        <translation>Zeit zwischen Strobes</translation>
    </message>
    <message>
        <source>read access time</source>
        <translation>Lesezugriffszeit</translation>
    </message>
    <message>
        <source>address (RS, R/W) setup</source>
        <translation>Setup-Zeit der Adresse (RS, R/W)</translation>
    </message>
    <message>
        <source>address (RS, R/W) hold</source>
        <translation>Haltezeit der Adresse (RS, R/W)</translation>
    </message>
    <message>
        <source>data setup</source>
        <translation>Setup-Zeit der Daten</translation>
    </message>
    <message>
        <source>data hold</source>
        <translation>Haltezeit der Daten</translation>
    </message>
    <message>
        <source>clock period</source>
        <translation>Taktperiode</translation>
    </message>
    <message>
        <source>clock period within a byte</source>
        <translation>Taktperiode innerhalb eines Bytes</translation>
    </message>
    <message>
        <source>clock high time</source>
        <translation>High-Zeit des Takts</translation>
    </message>
    <message>
        <source>clock low time</source>
        <translation>Low-Zeit des Takts</translation>
    </message>
    <message>
        <source>/CS setup</source>
        <translation>Setup-Zeit von /CS</translation>
    </message>
    <message>
        <source>/CS hold</source>
        <translation>Haltezeit von /CS</translation>
    </message>
    <message>
        <source>START hold</source>
        <translation>Haltezeit von START</translation>
    </message>
    <message>
        <source>repeated START setup</source>
        <translation>Setup-Zeit von wiederholtem START</translation>
    </message>
    <message>
        <source>STOP setup</source>
        <translation>Setup-Zeit von STOP</translation>
    </message>
    <message>
        <source>bus idle time</source>
        <translation>Ruhezeit des Busses</translation>
    </message>
    <message>
        <source>bus contention: host and panel drive the same line</source>
        <translation>Buskonflikt: Host und Display treiben dieselbe Leitung</translation>
    </message>
    <message>
        <source>wrong segment wiring (0xDA), which tears each character in two</source>
        <translation>falsche Segmentbelegung (0xDA), die jedes Zeichen zerreißt</translation>
    </message>
    <message>
        <source>power-up wait that the controller&apos;s datasheet asks for</source>
        <translation>Einschaltwartezeit laut Datenblatt des Controllers</translation>
    </message>
    <message>
        <source>wait between the wake-up Function Sets</source>
        <translation>Wartezeit zwischen den Function Sets der Wecksequenz</translation>
    </message>
    <message>
        <source>clock period of the PCF8574</source>
        <translation>Taktperiode des PCF8574</translation>
    </message>
    <message>
        <source>undefined instruction</source>
        <translation>undefinierter Befehl</translation>
    </message>
    <message>
        <source>invalid parameter</source>
        <translation>ungültiger Parameter</translation>
    </message>
    <message>
        <source>0x71 and 0x72 take their parameter as data, but a command came</source>
        <translation>0x71 und 0x72 erwarten ihren Parameter als Daten, es kam aber ein Befehl</translation>
    </message>
    <message>
        <source>DDRAM address outside every line</source>
        <translation>DDRAM-Adresse außerhalb aller Zeilen</translation>
    </message>
    <message>
        <source>RAM read with no address set before it, which gives a stale byte</source>
        <translation>RAM ohne vorher gesetzte Adresse gelesen, was ein veraltetes Byte liefert</translation>
    </message>
    <message>
        <source>the halves of a byte differ in RS or R/W, so the nibbles are out of step</source>
        <translation>die Hälften eines Bytes unterscheiden sich in RS oder R/W, die Nibbles sind also aus dem Takt</translation>
    </message>
    <message>
        <source>unfinished serial word</source>
        <translation>unvollständiges serielles Wort</translation>
    </message>
    <message>
        <source>the padding bits of a serial word are not 0</source>
        <translation>die Füllbits eines seriellen Worts sind nicht 0</translation>
    </message>
    <message>
        <source>the panel&apos;s I2C address was not acknowledged</source>
        <translation>die I2C-Adresse des Displays wurde nicht bestätigt</translation>
    </message>
    <message>
        <source>Function Set while the display is on</source>
        <translation>Function Set bei eingeschalteter Anzeige</translation>
    </message>
    <message>
        <source>Western European font on a 4-bit bus, which can garble the panel until power-off</source>
        <translation>westeuropäische Zeichentabelle am 4-Bit-Bus, was die Anzeige bis zum Ausschalten stören kann</translation>
    </message>
    <message>
        <source>graphic mode is unsupported; its data is ignored</source>
        <translation>der Grafikmodus wird nicht unterstützt; seine Daten werden ignoriert</translation>
    </message>
    <message>
        <source>ROM selection while the display is on</source>
        <translation>ROM-Auswahl bei eingeschalteter Anzeige</translation>
    </message>
    <message>
        <source>this double-height format is not allowed with this number of lines</source>
        <translation>dieses Format doppelter Höhe ist bei dieser Zeilenzahl nicht erlaubt</translation>
    </message>
    <message>
        <source>the 6-dot font does not match the gaps in the glass</source>
        <translation>die 6-Punkt-Schrift passt nicht zu den Zellabständen des Displays</translation>
    </message>
    <message>
        <source>the regulator is switched off at 5 V</source>
        <translation>der Regler ist bei 5 V ausgeschaltet</translation>
    </message>
    <message>
        <source>I2C is unreliable at 5 V; use 3.3 V</source>
        <translation>I2C ist bei 5 V unzuverlässig; verwenden Sie 3,3 V</translation>
    </message>
    <message>
        <source>no instruction reached the panel</source>
        <translation>kein Befehl hat das Display erreicht</translation>
    </message>
    <message>
        <source>data before any Function Set. If the recording began after start-up, say so with --started</source>
        <translation>Daten vor dem ersten Function Set. Begann der Mitschnitt nach der Initialisierung, geben Sie --started an</translation>
    </message>
    <message>
        <source>data before any Entry Mode, while the WS0010 still counts down</source>
        <translation>Daten vor dem ersten Entry Mode, während der WS0010 noch abwärts zählt</translation>
    </message>
    <message>
        <source>the traffic ends with half a byte, so the nibbles may be out of step</source>
        <translation>der Busverkehr endet mit einem halben Byte, die Nibbles sind also womöglich aus dem Takt</translation>
    </message>
    <message>
        <source>the display is left off</source>
        <translation>die Anzeige bleibt ausgeschaltet</translation>
    </message>
    <message>
        <source>the line mode is not the module&apos;s, which moves or hides rows</source>
        <translation>der Zeilenmodus passt nicht zum Modul, was Zeilen verschiebt oder verbirgt</translation>
    </message>
    <message>
        <source>others</source>
        <translation>weitere</translation>
    </message>
    <message>
        <source>violation at %1: %2</source>
        <translation>Verstoß bei %1: %2</translation>
    </message>
    <message>
        <source>advisory at %1: %2</source>
        <translation>Hinweis bei %1: %2</translation>
    </message>
    <message>
        <source>: measured %1, required at most %2</source>
        <translation>: gemessen %1, gefordert höchstens %2</translation>
    </message>
    <message>
        <source>: measured %1, required %2</source>
        <translation>: gemessen %1, gefordert %2</translation>
    </message>
    <message>
        <source>control byte 0x%1</source>
        <translation>Steuerbyte 0x%1</translation>
    </message>
    <message>
        <source>regulator</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>ROM and CGRAM size</source>
        <translation>ROM und CGRAM-Größe</translation>
    </message>
    <message>
        <source>contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>display clock</source>
        <translation>Anzeigetakt</translation>
    </message>
    <message>
        <source>phase length</source>
        <translation>Phasenlänge</translation>
    </message>
    <message>
        <source>segment wiring</source>
        <translation>Segmentbelegung</translation>
    </message>
    <message>
        <source>VCOMH level</source>
        <translation>VCOMH-Pegel</translation>
    </message>
    <message>
        <source>VSL and GPIO</source>
        <translation>VSL und GPIO</translation>
    </message>
    <message>
        <source>function set: %1-bit, %2, %3 dots</source>
        <translation>Function Set: %1 Bit, %2, %3 Punkte</translation>
    </message>
    <message>
        <source>2 lines</source>
        <translation>2 Zeilen</translation>
    </message>
    <message>
        <source>1 line</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>no instruction</source>
        <translation>kein Befehl</translation>
    </message>
    <message>
        <source>clear display</source>
        <translation>Anzeige löschen</translation>
    </message>
    <message>
        <source>return home</source>
        <translation>zurück zum Anfang</translation>
    </message>
    <message>
        <source>entry mode: count up, shift %1</source>
        <translation>Entry Mode: aufwärts zählen, Schieben %1</translation>
    </message>
    <message>
        <source>entry mode: count down, shift %1</source>
        <translation>Entry Mode: abwärts zählen, Schieben %1</translation>
    </message>
    <message>
        <source>display %1, cursor %2, blink %3</source>
        <translation>Anzeige %1, Cursor %2, Blinken %3</translation>
    </message>
    <message>
        <source>shift display %1</source>
        <translation>Anzeige nach %1 schieben</translation>
    </message>
    <message>
        <source>move cursor %1</source>
        <translation>Cursor nach %1 bewegen</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>set CGRAM address %1 (glyph %2, row %3)</source>
        <translation>CGRAM-Adresse %1 setzen (Glyphe %2, Zeile %3)</translation>
    </message>
    <message>
        <source>set DDRAM address %1</source>
        <translation>DDRAM-Adresse %1 setzen</translation>
    </message>
    <message>
        <source>write DDRAM %1</source>
        <translation>DDRAM schreiben: %1</translation>
    </message>
    <message>
        <source>write CGRAM %1 %2</source>
        <translation>CGRAM schreiben: %1 %2</translation>
    </message>
    <message>
        <source>read RAM %1</source>
        <translation>RAM lesen %1</translation>
    </message>
    <message>
        <source>read status</source>
        <translation>Status lesen</translation>
    </message>
    <message>
        <source>graphic mode, power %1</source>
        <translation>Grafikmodus, Versorgung %1</translation>
    </message>
    <message>
        <source>character mode, power %1</source>
        <translation>Textmodus, Versorgung %1</translation>
    </message>
    <message>
        <source>graphic address or data (unsupported)</source>
        <translation>Grafikadresse oder -daten (nicht unterstützt)</translation>
    </message>
    <message>
        <source>resynchronise nibbles</source>
        <translation>Nibbles neu synchronisieren</translation>
    </message>
    <message>
        <source>function set: RE=0, N=%1, IS=%2, double height %3</source>
        <translation>Function Set: RE=0, N=%1, IS=%2, doppelte Höhe %3</translation>
    </message>
    <message>
        <source>function set: RE=1, N=%1, CGRAM blink %2, reverse %3</source>
        <translation>Function Set: RE=1, N=%1, CGRAM-Blinken %2, invers %3</translation>
    </message>
    <message>
        <source>scan direction: BDC=%1, BDS=%2</source>
        <translation>Scanrichtung: BDC=%1, BDS=%2</translation>
    </message>
    <message>
        <source>extended function: %1-dot font, inverting cursor %2, %3 lines</source>
        <translation>erweiterte Funktion: %1-Punkt-Schrift, invertierender Cursor %2, %3 Zeilen</translation>
    </message>
    <message>
        <source>double-height format %1, %2</source>
        <translation>doppelte Höhe: Format %1, %2</translation>
    </message>
    <message>
        <source>per-line shift</source>
        <translation>zeilenweises Schieben</translation>
    </message>
    <message>
        <source>dot scroll</source>
        <translation>Punkt-Scrollen</translation>
    </message>
    <message>
        <source>shift or scroll mask %1</source>
        <translation>Schiebe- oder Scrollmaske %1</translation>
    </message>
    <message>
        <source>OLED command set %1</source>
        <translation>OLED-Befehlssatz %1</translation>
    </message>
    <message>
        <source>select %1</source>
        <translation>%1 wählen</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source> (dropped: too early)</source>
        <translation> (verworfen: zu früh)</translation>
    </message>
    <message>
        <source>/RD and /WR are both low</source>
        <translation>/RD und /WR sind beide Low</translation>
    </message>
    <message>
        <source>an instruction has 10 bits</source>
        <translation>ein Befehl hat 10 Bit</translation>
    </message>
    <message>
        <source>it is 0x%1, and the %2 needs 0x%3</source>
        <translation>eingestellt ist 0x%1, %2 braucht aber 0x%3</translation>
    </message>
    <message>
        <source>0x%1, while the OLED command set is on; 0x78 leaves it</source>
        <translation>0x%1 bei aktivem OLED-Befehlssatz; 0x78 verlässt ihn</translation>
    </message>
    <message>
        <source>0x%1 after 0x%2</source>
        <translation>0x%1 nach 0x%2</translation>
    </message>
    <message>
        <source>the GIF could not be encoded</source>
        <translation>das GIF konnte nicht kodiert werden</translation>
    </message>
    <message>
        <source>%1, page %2 of %3</source>
        <translation>%1, Seite %2 von %3</translation>
    </message>
    <message>
        <source>a prefix is a letter followed by letters, digits and _</source>
        <translation>ein Präfix ist ein Buchstabe, gefolgt von Buchstaben, Ziffern und _</translation>
    </message>
    <message>
        <source>the exported code uses this name itself; choose another prefix</source>
        <translation>der exportierte Code verwendet diesen Namen selbst; wählen Sie ein anderes Präfix</translation>
    </message>
    <message>
        <source>the %1 cannot be dimmed; blank it instead</source>
        <translation>%1 lässt sich nicht dimmen; schalten Sie die Anzeige stattdessen dunkel</translation>
    </message>
    <message>
        <source>the panel would be blank before it is dimmed</source>
        <translation>das Display wäre schon dunkel, bevor es gedimmt wird</translation>
    </message>
    <message>
        <source>this folder cannot be made</source>
        <translation>dieser Ordner kann nicht angelegt werden</translation>
    </message>
    <message>
        <source>Dotcell did not make this file, so nothing was exported; choose another folder or prefix</source>
        <translation>diese Datei stammt nicht von Dotcell, daher wurde nichts exportiert; wählen Sie einen anderen Ordner oder ein anderes Präfix</translation>
    </message>
    <message>
        <source>it shows nothing on the %1 over %2; check the module and the bus, and whether the recording began after start-up (--started)</source>
        <translation>der Mitschnitt zeigt auf %1 über %2 nichts; prüfen Sie Modul und Bus und ob er nach der Initialisierung begann (--started)</translation>
    </message>
    <message>
        <source>the firmware mirrors, widens or scrolls cells dot by dot, and the screens do not</source>
        <translation>die Firmware spiegelt oder verbreitert Zellen oder scrollt sie punktweise, die Ansichten tun das nicht</translation>
    </message>
    <message>
        <source>at this scale it needs %1 x %2 cells, and %3 x %4 is the most</source>
        <translation>in diesem Maßstab braucht das Bild %1 x %2 Zellen, möglich sind höchstens %3 x %4</translation>
    </message>
    <message>
        <source>%1 x %2 pixels became %3 x %4 dots</source>
        <translation>aus %1 x %2 Pixeln wurden %3 x %4 Punkte</translation>
    </message>
    <message>
        <source>it is enlarged pixel art: %1</source>
        <translation>das Bild ist vergrößerte Pixelgrafik: %1</translation>
    </message>
    <message>
        <source>it was shrunk to fit the module: %1</source>
        <translation>das Bild wurde passend zum Modul verkleinert: %1</translation>
    </message>
    <message>
        <source>the frames&apos; times differ, and each now lasts %1 ms</source>
        <translation>die Frames sind verschieden lang; jeder dauert jetzt %1 ms</translation>
    </message>
    <message>
        <source>no dot is lit when %1; try another threshold, or invert it</source>
        <translation>kein Punkt leuchtet (Regel: %1); versuchen Sie einen anderen Schwellwert, oder invertieren Sie das Bild</translation>
    </message>
    <message>
        <source>it is %1 x %2 pixels; an image may have %3 a side, and %4 million over all its frames</source>
        <translation>das Bild hat %1 x %2 Pixel; erlaubt sind %3 je Seite und %4 Mio. über alle Frames</translation>
    </message>
    <message>
        <source>this is no PNG, BMP, GIF or JPEG image</source>
        <translation>dies ist kein PNG-, BMP-, GIF- oder JPEG-Bild</translation>
    </message>
    <message>
        <source>the image is cut short</source>
        <translation>das Bild ist unvollständig</translation>
    </message>
    <message>
        <source>the image is damaged or cut short (%1)</source>
        <translation>das Bild ist beschädigt oder unvollständig (%1)</translation>
    </message>
    <message>
        <source>transparent pixels are lit</source>
        <translation>transparente Pixel leuchten</translation>
    </message>
    <message>
        <source>opaque pixels are lit</source>
        <translation>deckende Pixel leuchten</translation>
    </message>
    <message>
        <source>pixels darker than %1 are lit</source>
        <translation>Pixel dunkler als %1 leuchten</translation>
    </message>
    <message>
        <source>pixels as light as %1 or lighter are lit</source>
        <translation>Pixel ab Helligkeit %1 leuchten</translation>
    </message>
    <message>
        <source>the design has the glyph &quot;%1&quot; already</source>
        <translation>das Design hat die Glyphe „%1“ bereits</translation>
    </message>
    <message>
        <source>another glyph is called &quot;%1&quot;, so this one is &quot;%2&quot;</source>
        <translation>eine andere Glyphe heißt „%1“, daher heißt diese „%2“</translation>
    </message>
    <message>
        <source>another screen is called &quot;%1&quot;, so this one is &quot;%2&quot;</source>
        <translation>eine andere Ansicht heißt „%1“, daher heißt diese „%2“</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1, row %2 (%3)</source>
        <translation>%1, Zeile %2 (%3)</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; becomes &quot;%3&quot;</source>
        <translation>%1: „%2“ wird zu „%3“</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is new</source>
        <translation>%1: „%2“ ist neu</translation>
    </message>
    <message>
        <source>this is a design, which is opened rather than imported</source>
        <translation>dies ist ein Design; es wird geöffnet, nicht importiert</translation>
    </message>
    <message>
        <source>translations need the design that they were exported from</source>
        <translation>Übersetzungen brauchen das Design, aus dem sie exportiert wurden</translation>
    </message>
    <message>
        <source>it was read as %1, but looks like UTF-8</source>
        <translation>die Datei wurde als %1 gelesen, sieht aber nach UTF-8 aus</translation>
    </message>
    <message>
        <source>a tab has no width on a panel; use spaces</source>
        <translation>ein Tabulator hat auf einem Display keine Breite; verwenden Sie Leerzeichen</translation>
    </message>
    <message>
        <source>this is row %1 of its screen, and the %2 has %3</source>
        <translation>dies ist Zeile %1 der Ansicht, %2 hat aber nur %3</translation>
    </message>
    <message>
        <source>expected SIGNAL=CHANNEL, such as RS=D0; the signals are %1</source>
        <translation>SIGNAL=KANAL erwartet, z. B. RS=D0; die Signale sind %1</translation>
    </message>
    <message>
        <source>it is cut short, or holds something other than constants</source>
        <translation>die Liste ist unvollständig oder enthält nicht nur Konstanten</translation>
    </message>
    <message>
        <source>it comes in fives, like a font stored by columns, and a glyph has 7 or 8 rows</source>
        <translation>die Liste besteht aus Fünfergruppen wie eine spaltenweise gespeicherte Schrift, eine Glyphe hat aber 7 oder 8 Zeilen</translation>
    </message>
    <message>
        <source>it is more than five dots wide</source>
        <translation>das Muster ist breiter als fünf Punkte</translation>
    </message>
    <message>
        <source>it holds numbers that are no bytes</source>
        <translation>die Liste enthält Zahlen, die keine Bytes sind</translation>
    </message>
    <message>
        <source>its numbers merely count, as slots or pins do</source>
        <translation>die Zahlen sind bloß fortlaufend, wie bei Slots oder Pins</translation>
    </message>
    <message>
        <source>these are the lengths of the months</source>
        <translation>dies sind die Längen der Monate</translation>
    </message>
    <message>
        <source>these are the half steps of a motor</source>
        <translation>dies sind die Halbschritte eines Motors</translation>
    </message>
    <message>
        <source>these look like character codes, such as the cells of big digits</source>
        <translation>dies sieht nach Zeichencodes aus, etwa den Zellen von Großziffern</translation>
    </message>
    <message>
        <source>it has numbers above 31, which do not fit five dots</source>
        <translation>die Liste enthält Zahlen über 31, die nicht in fünf Punkte passen</translation>
    </message>
    <message>
        <source>the pictures beside it are more than five dots wide</source>
        <translation>die Bilder daneben sind breiter als fünf Punkte</translation>
    </message>
    <message>
        <source>its numbers do not look like a picture, and nothing here loads it as one</source>
        <translation>die Zahlen sehen nicht nach einem Bild aus, und nichts lädt sie hier als Bild</translation>
    </message>
    <message>
        <source>it is commented out</source>
        <translation>die Liste ist auskommentiert</translation>
    </message>
    <message>
        <source>skipped a list: %1</source>
        <translation>eine Liste übersprungen: %1</translation>
    </message>
    <message>
        <source>skipped &quot;%1&quot;: %2</source>
        <translation>„%1“ übersprungen: %2</translation>
    </message>
    <message>
        <source>the name here is in another encoding, so the glyph is called &quot;%1&quot;; name the file&apos;s encoding (--encoding windows-1252, for example) to keep it</source>
        <translation>der Name hier hat eine andere Kodierung, daher heißt die Glyphe „%1“; geben Sie die Kodierung der Datei an (z. B. --encoding windows-1252), um ihn zu behalten</translation>
    </message>
    <message>
        <source>source code may have %1 MiB at most; copy the glyphs into a file of their own</source>
        <translation>Quellcode darf höchstens %1 MiB groß sein; kopieren Sie die Glyphen in eine eigene Datei</translation>
    </message>
    <message>
        <source>there are two columns for &quot;%1&quot;</source>
        <translation>es gibt zwei Spalten für „%1“</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; is missing</source>
        <translation>die Spalte „%1“ fehlt</translation>
    </message>
    <message>
        <source>no column is headed by a language code, such as de</source>
        <translation>keine Spalte hat einen Sprachcode wie de als Überschrift</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands in a column without a heading; a text that holds the separator needs quotes around it</source>
        <translation>„%1“ steht in einer Spalte ohne Überschrift; ein Text, der das Trennzeichen enthält, muss in Anführungszeichen stehen</translation>
    </message>
    <message>
        <source>skipped: %1</source>
        <translation>übersprungen: %1</translation>
    </message>
    <message>
        <source>skipped the column &quot;%1&quot;, which is no language code</source>
        <translation>Spalte „%1“ übersprungen, da dies kein Sprachcode ist</translation>
    </message>
    <message>
        <source>the language &quot;%1&quot; is new to the design</source>
        <translation>die Sprache „%1“ ist neu im Design</translation>
    </message>
    <message>
        <source>there is no screen &quot;%1&quot;</source>
        <translation>es gibt keine Ansicht „%1“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no %2 number</source>
        <translation>„%1“ ist keine gültige Nummer für %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has moved, and was found by its words</source>
        <translation>„%1“ wurde verschoben und am Wortlaut erkannt</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot; has no such text at row %2, column %3</source>
        <translation>die Ansicht „%1“ hat in Zeile %2, Spalte %3 keinen solchen Text</translation>
    </message>
    <message>
        <source>the cell for &quot;%1&quot; is empty, so &quot;%2&quot; stays</source>
        <translation>die Zelle für „%1“ ist leer, daher bleibt „%2“</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet&apos;s error; put an apostrophe before a text that starts with =, + or -</source>
        <translation>%1 ist ein Fehlerwert der Tabellenkalkulation; setzen Sie einen Apostroph vor Texte, die mit =, + oder - beginnen</translation>
    </message>
    <message>
        <source>line %1 has another &quot;%2&quot; for the same text</source>
        <translation>Zeile %1 hat für denselben Text eine andere Fassung in „%2“</translation>
    </message>
    <message>
        <source>no row belongs to this design (%1)</source>
        <translation>keine Zeile gehört zu diesem Design (%1)</translation>
    </message>
    <message>
        <source>the file is cut short inside %1</source>
        <translation>die Datei bricht innerhalb von %1 ab</translation>
    </message>
    <message>
        <source>expected a VCD keyword such as $var, but found &quot;%1&quot;</source>
        <translation>VCD-Schlüsselwort wie $var erwartet, aber „%1“ gefunden</translation>
    </message>
    <message>
        <source>the header has no $timescale</source>
        <translation>im Dateikopf fehlt $timescale</translation>
    </message>
    <message>
        <source>the file is cut short before $enddefinitions</source>
        <translation>die Datei bricht vor $enddefinitions ab</translation>
    </message>
    <message>
        <source>expected a time scale such as 1 ns</source>
        <translation>Zeitbasis wie 1 ns erwartet</translation>
    </message>
    <message>
        <source>expected $var TYPE WIDTH ID NAME $end</source>
        <translation>$var TYPE WIDTH ID NAME $end erwartet</translation>
    </message>
    <message>
        <source>%1%2 to %1%3</source>
        <translation>%1%2 bis %1%3</translation>
    </message>
    <message>
        <source>two channels could be %1, one of them &quot;%2&quot;; name the right one with --signal, with its scope if need be</source>
        <translation>zwei Kanäle kommen für %1 infrage, darunter „%2“; geben Sie den richtigen mit --signal an, nötigenfalls samt Scope</translation>
    </message>
    <message>
        <source>the capture has no channel &quot;%1&quot;; it has %2</source>
        <translation>der Mitschnitt hat keinen Kanal „%1“; er hat %2</translation>
    </message>
    <message>
        <source>the %1 bus needs %2, but the capture has only these channels: %3. Choose its bus with --bus, or map a name with --signal %4=NAME</source>
        <translation>der Bus %1 braucht %2, der Mitschnitt hat aber nur diese Kanäle: %3. Wählen Sie seinen Bus mit --bus, oder ordnen Sie mit --signal %4=NAME einen Namen zu</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time; is the file cut short?</source>
        <translation>„%1“ ist keine Zeitangabe; ist die Datei unvollständig?</translation>
    </message>
    <message>
        <source>time runs backwards; is the file cut short?</source>
        <translation>die Zeit läuft rückwärts; ist die Datei unvollständig?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value change</source>
        <translation>„%1“ ist keine Wertänderung</translation>
    </message>
    <message>
        <source>the file is cut short inside a value change</source>
        <translation>die Datei bricht innerhalb einer Wertänderung ab</translation>
    </message>
    <message>
        <source>no channel has the identifier &quot;%1&quot;</source>
        <translation>kein Kanal hat die Kennung „%1“</translation>
    </message>
    <message>
        <source>the file is cut short: it has no value changes</source>
        <translation>die Datei ist unvollständig: sie enthält keine Wertänderungen</translation>
    </message>
    <message>
        <source>the last line has no end, so the file may be cut short</source>
        <translation>der letzten Zeile fehlt das Zeilenende, die Datei ist womöglich unvollständig</translation>
    </message>
    <message>
        <source>no channel is %1, which is taken to be tied. If one of %2 is, say so with --signal</source>
        <translation>kein Kanal für %1, daher wird ein fester Pegel angenommen. Ist es einer von %2, geben Sie das mit --signal an</translation>
    </message>
    <message>
        <source>for this board, upload the sketch in %1 with the Arduino IDE</source>
        <translation>laden Sie für dieses Board den Sketch in %1 mit der Arduino IDE hoch</translation>
    </message>
    <message>
        <source>this build has no bridge firmware. Build it with avr-gcc installed</source>
        <translation>dieser Build enthält keine Bridge-Firmware. Erstellen Sie ihn mit installiertem avr-gcc neu</translation>
    </message>
    <message>
        <source>Calling the boot loader at %1 baud</source>
        <translation>Anfrage an den Bootloader mit %1 Baud</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>this board has another processor than an %1. Choose the right board</source>
        <translation>der Prozessor dieses Boards ist kein %1. Wählen Sie das richtige Board</translation>
    </message>
    <message>
        <source>the board stopped answering, and is half written. Check its cable, and flash it again</source>
        <translation>das Board antwortet nicht mehr und ist nur halb beschrieben. Prüfen Sie das Kabel, und flashen Sie erneut</translation>
    </message>
    <message>
        <source>no boot loader answers. Check the port and the kind of board, and that nothing is wired to D0 or D1</source>
        <translation>kein Bootloader antwortet. Prüfen Sie Port und Board-Typ; an D0 und D1 darf nichts angeschlossen sein</translation>
    </message>
    <message>
        <source>avrdude failed: %1</source>
        <translation>avrdude ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Calling the bridge</source>
        <translation>Anfrage an die Bridge</translation>
    </message>
    <message>
        <source>no panel answers. If it stays dark, check its supply, its wires and its jumpers. If it works, it cannot be read: set the pins to %1=none</source>
        <translation>kein Display antwortet. Bleibt es dunkel, prüfen Sie Versorgung, Leitungen und Jumper. Funktioniert es, so ist es nicht lesbar: Setzen Sie die Pins auf %1=none</translation>
    </message>
    <message>
        <source>DB0 to DB3 are open. If the panel is wired with four data lines, choose the bus %1</source>
        <translation>DB0 bis DB3 sind offen. Ist das Display mit vier Datenleitungen verdrahtet, wählen Sie den Bus %1</translation>
    </message>
    <message>
        <source>%1 is stuck low: look for a short to ground</source>
        <translation>%1 hängt auf Low: Suchen Sie einen Kurzschluss gegen Masse</translation>
    </message>
    <message>
        <source>%1 is stuck high: look for a short to the supply</source>
        <translation>%1 hängt auf High: Suchen Sie einen Kurzschluss zur Versorgung</translation>
    </message>
    <message>
        <source>%1 is open: check its wire and its solder joint</source>
        <translation>%1 ist offen: Prüfen Sie Leitung und Lötstelle</translation>
    </message>
    <message>
        <source>the panel answers, but wrongly. Check the module, the bus, the control lines and the order of the data lines</source>
        <translation>das Display antwortet, aber falsch. Prüfen Sie Modul, Bus, Steuerleitungen und die Reihenfolge der Datenleitungen</translation>
    </message>
    <message>
        <source>the port is gone. Plug the board in again</source>
        <translation>der Port ist verschwunden. Schließen Sie das Board wieder an</translation>
    </message>
    <message>
        <source>no bridge answers. Check that this is the board&apos;s port, and flash the bridge onto it</source>
        <translation>keine Bridge antwortet. Prüfen Sie, ob dies der Port des Boards ist, und flashen Sie die Bridge darauf</translation>
    </message>
    <message>
        <source>the bridge has stopped answering. Check its cable</source>
        <translation>die Bridge antwortet nicht mehr. Prüfen Sie ihr Kabel</translation>
    </message>
    <message>
        <source>the bridge speaks protocol %1, and this program protocol %2. Flash the bridge firmware that came with this program</source>
        <translation>die Bridge spricht Protokoll %1, dieses Programm Protokoll %2. Flashen Sie die mitgelieferte Bridge-Firmware</translation>
    </message>
    <message>
        <source>the bridge&apos;s board lacks one of the chosen pins. Choose others</source>
        <translation>dem Board der Bridge fehlt einer der gewählten Pins. Wählen Sie andere</translation>
    </message>
    <message>
        <source>no panel: nothing acknowledges I2C address 0x%1. Check the pull-up resistors, the panel&apos;s supply and the address: a US2066 has 0x3C or 0x3D, and most backpacks 0x27 or 0x3F</source>
        <translation>kein Display: nichts bestätigt die I2C-Adresse 0x%1. Prüfen Sie die Pull-up-Widerstände, die Versorgung des Displays und die Adresse: Ein US2066 hat 0x3C oder 0x3D, die meisten Backpacks haben 0x27 oder 0x3F</translation>
    </message>
    <message>
        <source>the bridge mistook a request (status %1). Flash the bridge firmware that came with this program</source>
        <translation>die Bridge hat eine Anfrage missverstanden (Status %1). Flashen Sie die mitgelieferte Bridge-Firmware</translation>
    </message>
    <message>
        <source>the bridge keeps restarting. Check its supply, and for a short circuit</source>
        <translation>die Bridge startet ständig neu. Prüfen Sie ihre Versorgung und ob ein Kurzschluss vorliegt</translation>
    </message>
    <message>
        <source>the bridge was reset</source>
        <translation>die Bridge wurde zurückgesetzt</translation>
    </message>
    <message>
        <source>the panel has lost its contents, as after a loss of power</source>
        <translation>das Display hat seinen Inhalt verloren, wie nach einem Spannungsausfall</translation>
    </message>
    <message>
        <source>%1, even after a fresh start. Check the wires; a loss of power will go unnoticed</source>
        <translation>%1, auch nach einem Neustart. Prüfen Sie die Leitungen; ein Spannungsausfall bleibt unbemerkt</translation>
    </message>
    <message>
        <source>this wiring cannot read from the panel, so judge it by the test screens</source>
        <translation>diese Verdrahtung kann nicht vom Display lesen; beurteilen Sie es anhand der Testbilder</translation>
    </message>
    <message>
        <source>%1. Check the wires and the supply</source>
        <translation>%1. Prüfen Sie Leitungen und Versorgung</translation>
    </message>
    <message>
        <source>there is no such port. Plug the board in, with a cable that carries data</source>
        <translation>diesen Port gibt es nicht. Schließen Sie das Board mit einem Datenkabel an</translation>
    </message>
    <message>
        <source>this cannot be used as a serial port: %1</source>
        <translation>dies ist nicht als serieller Port nutzbar: %1</translation>
    </message>
    <message>
        <source>no permission to use the port. Join the group &quot;%1&quot;, then log in again</source>
        <translation>keine Berechtigung für den Port. Treten Sie der Gruppe „%1“ bei, und melden Sie sich neu an</translation>
    </message>
    <message>
        <source>the port is busy. Close the program that has it, such as a serial monitor or another Dotcell</source>
        <translation>der Port ist belegt. Schließen Sie das Programm, das ihn nutzt, etwa einen seriellen Monitor oder ein anderes Dotcell</translation>
    </message>
    <message>
        <source>Arduino clone (CH340)</source>
        <translation>Arduino-Klon (CH340)</translation>
    </message>
    <message>
        <source>Arduino Nano, or another FT232</source>
        <translation>Arduino Nano oder anderer FT232</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>%1 address 0x%2 reads 0x%3 instead of 0x%4</source>
        <translation>%1-Adresse 0x%2 liefert 0x%3 statt 0x%4</translation>
    </message>
    <message>
        <source>the panel&apos;s busy flag is stuck. Check the panel&apos;s supply and its wires, then switch it off and on</source>
        <translation>das Busy-Flag des Displays hängt. Prüfen Sie Versorgung und Leitungen des Displays, und schalten Sie es dann aus und wieder ein</translation>
    </message>
    <message>
        <source>Every dot should be on. If none is, turn the contrast.</source>
        <translation>Alle Punkte sollten an sein. Ist keiner zu sehen, verstellen Sie den Kontrast.</translation>
    </message>
    <message>
        <source>Every dot should be lit evenly. Do not leave this on for long: lit dots age.</source>
        <translation>Alle Punkte sollten gleichmäßig leuchten. Lassen Sie das Bild nicht lange stehen: Leuchtende Punkte altern.</translation>
    </message>
    <message>
        <source>Each row should show its number at both ends, from 1 at the top, with the alphabet between. If rows are exchanged, switch the panel off and on. If they are shifted or missing, it is another module.</source>
        <translation>Jede Zeile sollte an beiden Enden ihre Nummer zeigen, oben mit 1 beginnend, dazwischen das Alphabet. Sind Zeilen vertauscht, schalten Sie das Display aus und wieder ein. Sind sie verschoben oder fehlen sie, ist es ein anderes Modul.</translation>
    </message>
    <message>
        <source>The top row shows one of these. That is the panel&apos;s ROM.</source>
        <translation>Die oberste Zeile zeigt eine dieser Varianten. Das ist das ROM des Displays.</translation>
    </message>
    <message>
        <source>The panel has all of these tables, and should show %1.</source>
        <translation>Das Display hat alle diese Tabellen und sollte %1 zeigen.</translation>
    </message>
    <message>
        <source>WS0010 English/Japanese</source>
        <translation>WS0010 Englisch/Japanisch</translation>
    </message>
    <message>
        <source>WS0010 Western European 1</source>
        <translation>WS0010 Westeuropäisch 1</translation>
    </message>
    <message>
        <source>WS0010 English/Russian</source>
        <translation>WS0010 Englisch/Russisch</translation>
    </message>
    <message>
        <source>WS0010 Western European 2</source>
        <translation>WS0010 Westeuropäisch 2</translation>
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
        <translation>%1 hat keinen Bus %2, sondern %3</translation>
    </message>
    <message>
        <source>. For the %1 version, give its full part number, whose suffix starts with %2</source>
        <translation>. Geben Sie für die Ausführung mit %1 die vollständige Teilenummer an, deren Suffix mit %2 beginnt</translation>
    </message>
    <message>
        <source>the %1 has no font table %2; it has %3</source>
        <translation>%1 hat keine Zeichentabelle %2, sondern %3</translation>
    </message>
    <message>
        <source>font table %1 is forbidden on the 4-bit bus %2, where it garbles the panel until power-off. Use an 8-bit bus or spi, or leave the table automatic: ws0010-ft00 and ws0010-ft10 work, and missing letters become custom glyphs</source>
        <translation>die Zeichentabelle %1 ist am 4-Bit-Bus %2 verboten, weil sie dort die Anzeige bis zum Ausschalten stört. Verwenden Sie einen 8-Bit-Bus oder spi, oder lassen Sie die Tabelle automatisch wählen: ws0010-ft00 und ws0010-ft10 funktionieren, und fehlende Buchstaben werden zu eigenen Glyphen</translation>
    </message>
    <message>
        <source>the %1 is not rated for %2 V; it needs %3 V</source>
        <translation>%1 ist nicht für %2 V ausgelegt und braucht %3 V</translation>
    </message>
    <message>
        <source>0x%1 is no address of this panel; it can have %2</source>
        <translation>0x%1 ist keine Adresse dieses Displays; möglich: %2</translation>
    </message>
    <message>
        <source>the %1 has no %2 bus</source>
        <translation>%1 hat keinen Bus %2</translation>
    </message>
    <message>
        <source>a dot must fit its pitch, and 5x8 dots must fit the cell pitch</source>
        <translation>ein Punkt muss in sein Raster passen, und 5x8 Punkte müssen ins Zellenraster passen</translation>
    </message>
    <message>
        <source>row %1, column %2 falls on address %3, which is missing or taken</source>
        <translation>Zeile %1, Spalte %2 fällt auf die Adresse %3, die fehlt oder belegt ist</translation>
    </message>
    <message>
        <source>unknown module &quot;%1&quot;; known: %2</source>
        <translation>unbekanntes Modul „%1“; bekannt: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no step; expected C, D, N, W or R</source>
        <translation>„%1“ ist kein Schritt; C, D, N, W oder R erwartet</translation>
    </message>
    <message>
        <source>R takes no value</source>
        <translation>R erwartet keinen Wert</translation>
    </message>
    <message>
        <source>W takes one whole number of microseconds</source>
        <translation>W erwartet eine ganze Zahl von Mikrosekunden</translation>
    </message>
    <message>
        <source>N takes one hexadecimal digit</source>
        <translation>N erwartet eine Hexadezimalziffer</translation>
    </message>
    <message>
        <source>%1 takes one hexadecimal byte, 00 to FF</source>
        <translation>%1 erwartet ein hexadezimales Byte, 00 bis FF</translation>
    </message>
    <message>
        <source>this line is too long to be a step</source>
        <translation>diese Zeile ist zu lang für einen Schritt</translation>
    </message>
    <message>
        <source>expected SIGNAL=PIN, where the %1 bus has %2</source>
        <translation>SIGNAL=PIN erwartet; der Bus %1 hat %2</translation>
    </message>
    <message>
        <source>this bus cannot do without %1</source>
        <translation>dieser Bus kommt nicht ohne %1 aus</translation>
    </message>
    <message>
        <source>expected a backpack bit from 0 to 7</source>
        <translation>Backpack-Bit von 0 bis 7 erwartet</translation>
    </message>
    <message>
        <source>pins</source>
        <translation>Pins</translation>
    </message>
    <message>
        <source>%1 and %2 are both on pin %3</source>
        <translation>%1 und %2 liegen beide auf Pin %3</translation>
    </message>
    <message>
        <source>pins, &quot;%1&quot;</source>
        <translation>Pins, „%1“</translation>
    </message>
    <message>
        <source>leave open</source>
        <translation>offen lassen</translation>
    </message>
    <message>
        <source>contrast trimmer</source>
        <translation>Kontrasttrimmer</translation>
    </message>
    <message>
        <source>backlight +</source>
        <translation>Beleuchtung +</translation>
    </message>
    <message>
        <source>backlight −</source>
        <translation>Beleuchtung −</translation>
    </message>
    <message>
        <source>SDA in</source>
        <translation>SDA-Eingang</translation>
    </message>
    <message>
        <source>SDA out</source>
        <translation>SDA-Ausgang</translation>
    </message>
    <message>
        <source>join to pin 8</source>
        <translation>mit Pin 8 verbinden</translation>
    </message>
    <message>
        <source>SJ1 shorted</source>
        <translation>SJ1 gebrückt</translation>
    </message>
    <message>
        <source>SJ1 open, as shipped</source>
        <translation>SJ1 offen, wie ab Werk</translation>
    </message>
    <message>
        <source>PS to L</source>
        <translation>PS auf L</translation>
    </message>
    <message>
        <source>PS to H</source>
        <translation>PS auf H</translation>
    </message>
    <message>
        <source>SHL to H</source>
        <translation>SHL auf H</translation>
    </message>
    <message>
        <source>J80 shorted, J68 open</source>
        <translation>J80 gebrückt, J68 offen</translation>
    </message>
    <message>
        <source>J68 shorted, J80 open</source>
        <translation>J68 gebrückt, J80 offen</translation>
    </message>
    <message>
        <source>CS open, JCS shorted</source>
        <translation>CS offen, JCS gebrückt</translation>
    </message>
    <message>
        <source>CS to L</source>
        <translation>CS auf L</translation>
    </message>
    <message>
        <source>CS1 and CS2 open, JCS1 and JCS2 shorted</source>
        <translation>CS1 und CS2 offen, JCS1 und JCS2 gebrückt</translation>
    </message>
    <message>
        <source>CS1 to L, CS2 to H</source>
        <translation>CS1 auf L, CS2 auf H</translation>
    </message>
    <message>
        <source>all as shipped</source>
        <translation>alle wie ab Werk</translation>
    </message>
    <message>
        <source>The board&apos;s 5 V signals can destroy a 3.3 V panel. Put a level shifter in every line, and feed the panel 3.3 V.</source>
        <translation>Die 5-V-Signale des Boards können ein 3,3-V-Display zerstören. Setzen Sie in jede Leitung einen Pegelwandler, und versorgen Sie das Display mit 3,3 V.</translation>
    </message>
    <message>
        <source>3.3 V logic is too low for a panel at 5 V, whose answers can also damage the board. Put a level shifter in every line.</source>
        <translation>3,3-V-Pegel sind zu niedrig für ein Display an 5 V, dessen Antworten zudem das Board beschädigen können. Setzen Sie in jede Leitung einen Pegelwandler.</translation>
    </message>
    <message>
        <source>This module ships set for 3.3 V, and 5 V destroys it unless its jumper SJ1 is shorted and pin 2 left open.</source>
        <translation>Dieses Modul ist ab Werk auf 3,3 V eingestellt. 5 V zerstören es, außer wenn sein Jumper SJ1 gebrückt ist und Pin 2 offen bleibt.</translation>
    </message>
    <message>
        <source>Pins 3, 15 and 16 must stay open. An LCD&apos;s socket or backpack puts voltages on them.</source>
        <translation>Die Pins 3, 15 und 16 müssen offen bleiben. Der Sockel oder das Backpack eines LCDs legt dort Spannung an.</translation>
    </message>
    <message>
        <source>/CS is pin 15 here, not 16 as on the two-row modules.</source>
        <translation>/CS ist hier Pin 15, nicht 16 wie bei den zweizeiligen Modulen.</translation>
    </message>
    <message>
        <source>/CS is pin 16 here, not 15 as on the four-row module.</source>
        <translation>/CS ist hier Pin 16, nicht 15 wie beim vierzeiligen Modul.</translation>
    </message>
    <message>
        <source>Pins 3, 15 and 16 are as on most LCDs. Check them, and whether the backlight needs a resistor.</source>
        <translation>Die Pins 3, 15 und 16 sind wie bei den meisten LCDs belegt. Prüfen Sie das, und auch, ob die Beleuchtung einen Vorwiderstand braucht.</translation>
    </message>
    <message>
        <source>Set the backpack to address 0x%1. If it has no pull-up resistors on SDA and SCL, add them.</source>
        <translation>Stellen Sie das Backpack auf die Adresse 0x%1. Hat es keine Pull-up-Widerstände an SDA und SCL, ergänzen Sie diese.</translation>
    </message>
    <message>
        <source>This module&apos;s pin numbers and straps are not known here. Take them from its datasheet.</source>
        <translation>Pinnummern und Konfigurationsbrücken dieses Moduls sind hier nicht bekannt. Entnehmen Sie sie dem Datenblatt.</translation>
    </message>
    <message>
        <source>A board&apos;s own 3.3 V pin may be too weak to light the panel.</source>
        <translation>Der 3,3-V-Pin eines Boards kann zu schwach sein, um das Display zu versorgen.</translation>
    </message>
    <message>
        <source>the US2066&apos;s I2C is for 3.3 V only. Set the supply to 3.3 V, or choose another bus</source>
        <translation>I2C ist beim US2066 nur für 3,3 V ausgelegt. Stellen Sie die Versorgung auf 3,3 V, oder wählen Sie einen anderen Bus</translation>
    </message>
    <message>
        <source>text follows a cell&apos;s closing quote; a quote within a cell is written twice</source>
        <translation>auf das schließende Anführungszeichen einer Zelle folgt Text; innerhalb einer Zelle werden Anführungszeichen verdoppelt</translation>
    </message>
    <message>
        <source>a quote opens a cell here and is never closed; is the file cut short?</source>
        <translation>ein Anführungszeichen öffnet hier eine Zelle und wird nie geschlossen; ist die Datei unvollständig?</translation>
    </message>
    <message>
        <source>there is no encoding &quot;%1&quot;</source>
        <translation>es gibt keine Kodierung „%1“</translation>
    </message>
    <message>
        <source>the file is marked as Unicode, but a character here is damaged or cut short</source>
        <translation>die Datei ist als Unicode gekennzeichnet, aber ein Zeichen hier ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>this is not %1 text; name the file&apos;s encoding (--encoding windows-1252, for example), or save it as UTF-8</source>
        <translation>dies ist kein Text in %1; geben Sie die Kodierung der Datei an (z. B. --encoding windows-1252), oder speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>a zero byte is no text; if the file is UTF-16, name that encoding (--encoding UTF-16LE)</source>
        <translation>ein Nullbyte ist kein Text; ist die Datei UTF-16, geben Sie diese Kodierung an (--encoding UTF-16LE)</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>this is not UTF-8 text; save the file as UTF-8</source>
        <translation>dies ist kein UTF-8-Text; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>the file is larger than %1 MiB</source>
        <translation>die Datei ist größer als %1 MiB</translation>
    </message>
    <message>
        <source>an escape here gives only half of a character</source>
        <translation>eine Escape-Sequenz ergibt hier nur ein halbes Zeichen</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>ganze Zahl von %1 bis %2 erwartet</translation>
    </message>
    <message>
        <source>expected a hexadecimal byte in quotes, such as &quot;3C&quot;</source>
        <translation>hexadezimales Byte in Anführungszeichen erwartet, z. B. &quot;3C&quot;</translation>
    </message>
    <message>
        <source>expected true or false</source>
        <translation>true oder false erwartet</translation>
    </message>
    <message>
        <source>expected text in quotes</source>
        <translation>Text in Anführungszeichen erwartet</translation>
    </message>
    <message>
        <source>expected one of these, in quotes: %1</source>
        <translation>einer dieser Werte in Anführungszeichen erwartet: %1</translation>
    </message>
    <message>
        <source>expected an object in { }</source>
        <translation>Objekt in { } erwartet</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is missing</source>
        <translation>der Schlüssel „%1“ fehlt</translation>
    </message>
    <message>
        <source>unknown key; known here: %1</source>
        <translation>unbekannter Schlüssel; hier bekannt: %1</translation>
    </message>
    <message>
        <source>a backslash in a text is written twice</source>
        <translation>ein Backslash wird in einem Text doppelt geschrieben</translation>
    </message>
    <message>
        <source>a text is not closed by a quote on its line</source>
        <translation>einem Text fehlt in seiner Zeile das schließende Anführungszeichen</translation>
    </message>
    <message>
        <source>lists and objects nest at most %1 deep</source>
        <translation>Listen und Objekte sind höchstens %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>no comma may follow the last item</source>
        <translation>auf den letzten Eintrag darf kein Komma folgen</translation>
    </message>
    <message>
        <source>a comma or a colon is missing</source>
        <translation>ein Komma oder Doppelpunkt fehlt</translation>
    </message>
    <message>
        <source>JSON has no comments</source>
        <translation>JSON kennt keine Kommentare</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands outside a text; quotes and spaces must be the plain ones</source>
        <translation>„%1“ steht außerhalb eines Textes; nur gerade doppelte Anführungszeichen und einfache Leerzeichen gelten</translation>
    </message>
    <message>
        <source>the file ends before all brackets are closed; is it cut short?</source>
        <translation>die Datei endet, bevor alle Klammern geschlossen sind; ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <translation>kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is given twice</source>
        <translation>der Schlüssel „%1“ ist doppelt angegeben</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <comment>a stand-in for a character</comment>
        <translation>%1 statt %2</translation>
    </message>
    <message>
        <source>%1

Check the module, bus and signals above.</source>
        <translation>%1

Prüfen Sie oben Modul, Bus und Signale.</translation>
    </message>
    <message>
        <source>Design &gt; Hardware</source>
        <translation>Design &gt; Hardware</translation>
    </message>
    <message>
        <source>its channels are those of the %1 bus, so it was read as that</source>
        <translation>seine Kanäle sind die des Busses %1, daher wurde er so gelesen</translation>
    </message>
    <message>
        <source>it writes beyond the %1 x %2 cells of the %3, so the screens are cut (characters left out of one screen: %4); if it was recorded on a larger module, choose that one (--module)</source>
        <translation>er schreibt über die %1 x %2 Zellen des %3 hinaus, daher sind die Ansichten abgeschnitten (in einer Ansicht ausgelassene Zeichen: %4); stammt er von einem größeren Modul, wählen Sie dieses (--module)</translation>
    </message>
    <message>
        <source>the margin around it was left out</source>
        <translation>der Rand darum wurde weggelassen</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>the program fills in its rows as it runs</source>
        <translation>das Programm füllt ihre Zeilen erst zur Laufzeit</translation>
    </message>
    <message>
        <source>the screen&apos;s name &quot;%1&quot; has lost characters to a code page; save the table as UTF-8</source>
        <translation>der Name der Ansicht &quot;%1&quot; hat durch eine Codepage Zeichen verloren; speichern Sie die Tabelle als UTF-8</translation>
    </message>
    <message>
        <source>expected rows parted by commas, or a JSON list of texts</source>
        <translation>durch Kommas getrennte Zeilen oder eine JSON-Liste von Texten erwartet</translation>
    </message>
    <message>
        <source>the gif of a scenario shows all of it, so it takes no --at or --duration</source>
        <translation>das gif eines Szenarios zeigt es ganz, daher sind --at und --duration nicht möglich</translation>
    </message>
    <message>
        <source>a prototype is played in the browser, so it takes no --scenario, --event or --at</source>
        <translation>ein Prototyp läuft im Browser, daher sind --scenario, --event und --at nicht möglich</translation>
    </message>
    <message>
        <source>Lists what several screens have in common screen by screen, and every missing translation</source>
        <translation>Listet Gemeinsames mehrerer Ansichten für jede einzeln auf, dazu jede fehlende Übersetzung</translation>
    </message>
    <message>
        <source>%1; the suffix of -o unless told. A pdf is the hand-over sheet, and html a playable prototype</source>
        <translation>%1; Vorgabe: die Endung von -o. pdf ist das Übergabeblatt, html ein bedienbarer Prototyp</translation>
    </message>
    <message>
        <source>expected NAME=VALUE, or events: %1</source>
        <translation>NAME=VALUE oder Ereignisse erwartet: %1</translation>
    </message>
    <message>
        <source>Image: scales it to so many cells, as in 4x2; 4x or x2 leaves one side open</source>
        <translation>Bild: skaliert es auf so viele Zellen, etwa 4x2; 4x oder x2 lässt eine Seite offen</translation>
    </message>
    <message>
        <source>--size takes columns and rows from 1x1 to %1x%2, not &quot;%3&quot;</source>
        <translation>--size erwartet Spalten und Zeilen von 1x1 bis %1x%2, nicht „%3“</translation>
    </message>
    <message>
        <source>give --size or --scale, not both</source>
        <translation>geben Sie --size oder --scale an, nicht beides</translation>
    </message>
    <message>
        <source>Stays, takes events and NAME=VALUE lines from standard input, and prints calls and changes</source>
        <translation>Läuft weiter, liest Ereignisse und Zeilen NAME=VALUE von der Standardeingabe und gibt Aufrufe und Änderungen aus</translation>
    </message>
    <message>
        <source>Plays this scenario of the design first</source>
        <translation>Spielt zuerst dieses Szenario des Designs ab</translation>
    </message>
    <message>
        <source>Plays on by up, down, ok, back, timeout, cw, ccw or one of the design&apos;s; repeatable</source>
        <translation>Spielt weiter mit up, down, ok, back, timeout, cw, ccw oder einem Ereignis des Designs; wiederholbar</translation>
    </message>
    <message>
        <source>warning: step %1 of the scenario fails; `dotcell test` shows how</source>
        <translation>Warnung: Schritt %1 des Szenarios schlägt fehl; `dotcell test` zeigt Näheres</translation>
    </message>
    <message>
        <source>the design has no scenarios</source>
        <translation>das Design hat keine Szenarien</translation>
    </message>
    <message>
        <source>there is no scenario &quot;%1&quot;; the design has &quot;%2&quot;</source>
        <translation>es gibt kein Szenario „%1“; das Design hat „%2“</translation>
    </message>
    <message>
        <source>passed: %1</source>
        <translation>bestanden: %1</translation>
    </message>
    <message>
        <source>FAILED: %1</source>
        <translation>FEHLGESCHLAGEN: %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>Scenarios: %1. Failed: %2.
</source>
        <translation>Szenarien: %1. Fehlgeschlagen: %2.
</translation>
    </message>
    <message>
        <source>Plays the design&apos;s scenarios, and shows where they fail.</source>
        <translation>Spielt die Szenarien des Designs ab und zeigt, wo sie fehlschlagen.</translation>
    </message>
    <message>
        <source>Plays only this one; repeatable</source>
        <translation>Spielt nur dieses ab; wiederholbar</translation>
    </message>
    <message>
        <source>one of --for, --template and --data is required</source>
        <translation>eine der Optionen --for, --template und --data ist erforderlich</translation>
    </message>
    <message>
        <source>A Mustache template of your own, instead of --for</source>
        <translation>Eine eigene Mustache-Vorlage statt --for</translation>
    </message>
    <message>
        <source>Prints what a template is given, as JSON</source>
        <translation>Gibt die Daten, die eine Vorlage erhält, als JSON aus</translation>
    </message>
    <message>
        <source>Only the screen&apos;s glyphs, and the code that loads them</source>
        <translation>Nur die Glyphen der Ansicht und der Code, der sie lädt</translation>
    </message>
    <message>
        <source>Only this glyph of the design, with every frame; repeatable</source>
        <translation>Nur diese Glyphe des Designs, mit allen Frames; wiederholbar</translation>
    </message>
    <message>
        <source>Gives a screen or glyphs as a few lines for a display library.</source>
        <translation>Gibt eine Ansicht oder Glyphen als wenige Zeilen für eine Display-Bibliothek aus.</translation>
    </message>
    <message>
        <source>No link leads to or from this screen, and nothing on it moves.</source>
        <translation>Keine Verknüpfung führt zu dieser Ansicht oder von ihr weg, und nichts darauf bewegt sich.</translation>
    </message>
    <message>
        <source>Something shows here in another state. Double-click to see it.</source>
        <translation>In einem anderen Zustand erscheint hier etwas. Ein Doppelklick zeigt es.</translation>
    </message>
    <message>
        <source>This is a component. Double-click it to edit it for all screens.</source>
        <translation>Dies ist eine Komponente. Per Doppelklick bearbeiten Sie sie für alle Ansichten.</translation>
    </message>
    <message>
        <source>Ctrl+Delete deletes the whole element.</source>
        <translation>Strg+Entf löscht das ganze Element.</translation>
    </message>
    <message>
        <source>Type the rows here; Enter starts the next. The inspector adds settings and submenus.</source>
        <translation>Tippen Sie hier die Zeilen; Enter beginnt die nächste. Einstellungen und Untermenüs fügt der Inspektor hinzu.</translation>
    </message>
    <message>
        <source>Make One of the Selection</source>
        <translation>Aus der Auswahl erstellen</translation>
    </message>
    <message>
        <source>New Component</source>
        <translation>Neue Komponente</translation>
    </message>
    <message>
        <source>Component being edited</source>
        <translation>Bearbeitete Komponente</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Back to the Screen</source>
        <translation>Zurück zur Ansicht</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>The looks that conditions give this screen.</source>
        <translation>Wie diese Ansicht je nach Bedingung aussieht.</translation>
    </message>
    <message>
        <source>Editing “%1”, which is on: %2</source>
        <translation>„%1“ wird bearbeitet; verwendet in: %2</translation>
    </message>
    <message>
        <source>Glyphs to type</source>
        <translation>Glyphen zum Einfügen</translation>
    </message>
    <message>
        <source>%1 should be %2 and is %3</source>
        <translation>%1: erwartet %2, gefunden %3</translation>
    </message>
    <message>
        <source>the whole design</source>
        <translation>das ganze Design</translation>
    </message>
    <message>
        <source>Select the elements that screens are to share.</source>
        <translation>Markieren Sie die Elemente, die mehrere Ansichten teilen sollen.</translation>
    </message>
    <message>
        <source>Make Component</source>
        <translation>Komponente erstellen</translation>
    </message>
    <message>
        <source>“%1” is now under Component, above the panel, to put on other screens.</source>
        <translation>„%1“ steht nun über dem Display unter „Komponente“ für andere Ansichten bereit.</translation>
    </message>
    <message>
        <source>A component cannot hold itself.</source>
        <translation>Eine Komponente kann sich nicht selbst enthalten.</translation>
    </message>
    <message>
        <source>Detach Component</source>
        <translation>Komponente lösen</translation>
    </message>
    <message>
        <source>To edit a component within another, put it on a screen by itself.</source>
        <translation>Um eine Komponente in einer anderen zu bearbeiten, setzen Sie sie einzeln auf eine Ansicht.</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Change Row</source>
        <translation>Zeile ändern</translation>
    </message>
    <message>
        <source>Move Row</source>
        <translation>Zeile verschieben</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Zeile löschen</translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation>Es wurde nichts kopiert.</translation>
    </message>
    <message>
        <source>The code for %1 is on the clipboard.</source>
        <translation>Der Code für %1 ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Copy Scr&amp;een as</source>
        <translation>Ansicht kopieren a&amp;ls</translation>
    </message>
    <message>
        <source>Copy as</source>
        <translation>Kopieren als</translation>
    </message>
    <message>
        <source>Name the folder to export to.</source>
        <translation>Geben Sie den Zielordner an.</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>The prototype was not saved.</source>
        <translation>Der Prototyp wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Next unreachable screen</source>
        <translation>Nächste unerreichbare Ansicht</translation>
    </message>
    <message>
        <source>Unreachable: %1</source>
        <translation>Unerreichbar: %1</translation>
    </message>
    <message>
        <source>Next dead end</source>
        <translation>Nächste Sackgasse</translation>
    </message>
    <message>
        <source>Dead ends: %1</source>
        <translation>Sackgassen: %1</translation>
    </message>
    <message>
        <source>Tidy the Map</source>
        <translation>Plan aufräumen</translation>
    </message>
    <message>
        <source>Zoom Out of the Map</source>
        <translation>Plan verkleinern</translation>
    </message>
    <message>
        <source>Zoom into the Map</source>
        <translation>Plan vergrößern</translation>
    </message>
    <message>
        <source>Show the Whole Map</source>
        <translation>Ganzen Plan zeigen</translation>
    </message>
    <message>
        <source>Find a screen or row</source>
        <translation>Ansicht oder Zeile suchen</translation>
    </message>
    <message>
        <source>Flow &amp;Map</source>
        <translation>&amp;Ablaufplan</translation>
    </message>
    <message>
        <source>Canvas Beside the Map</source>
        <translation>Arbeitsfläche neben dem Plan</translation>
    </message>
    <message>
        <source>With Canvas</source>
        <translation>Arbeitsfläche</translation>
    </message>
    <message>
        <source>Drag from a screen&apos;s + or from a menu row to link it, or into empty space for a new screen.</source>
        <translation>Ziehen Sie vom + einer Ansicht oder von einer Menüzeile, um zu verknüpfen, oder ins Leere für eine neue Ansicht.</translation>
    </message>
    <message>
        <source>Key of the link</source>
        <translation>Taste der Verknüpfung</translation>
    </message>
    <message>
        <source>Kind of link</source>
        <translation>Art der Verknüpfung</translation>
    </message>
    <message>
        <source>Screen of the link</source>
        <translation>Ziel der Verknüpfung</translation>
    </message>
    <message>
        <source>Condition of the link</source>
        <translation>Bedingung der Verknüpfung</translation>
    </message>
    <message>
        <source>opens</source>
        <translation>öffnet</translation>
    </message>
    <message>
        <source>Above this screen, to which Back then returns</source>
        <translation>Über dieser Ansicht, zu der „Zurück“ dann führt</translation>
    </message>
    <message>
        <source>goes to</source>
        <translation>geht zu</translation>
    </message>
    <message>
        <source>In place of this screen</source>
        <translation>Anstelle dieser Ansicht</translation>
    </message>
    <message>
        <source>goes back</source>
        <translation>geht zurück</translation>
    </message>
    <message>
        <source>To the screen from which this one was opened</source>
        <translation>Zur Ansicht, von der aus diese geöffnet wurde</translation>
    </message>
    <message>
        <source>Delete Link</source>
        <translation>Verknüpfung löschen</translation>
    </message>
    <message>
        <source>New Key…</source>
        <translation>Neue Taste…</translation>
    </message>
    <message>
        <source>Name of the key</source>
        <translation>Name der Taste</translation>
    </message>
    <message>
        <source>The key was not added.</source>
        <translation>Die Taste wurde nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>when</source>
        <translation>wenn</translation>
    </message>
    <message>
        <source>Link Screens</source>
        <translation>Ansichten verknüpfen</translation>
    </message>
    <message>
        <source>Change Link</source>
        <translation>Verknüpfung ändern</translation>
    </message>
    <message>
        <source>Change Condition</source>
        <translation>Bedingung ändern</translation>
    </message>
    <message>
        <source>Every key has a use on “%1” already.</source>
        <translation>In „%1“ ist schon jede Taste belegt.</translation>
    </message>
    <message>
        <source>Add Linked Screen</source>
        <translation>Verknüpfte Ansicht hinzufügen</translation>
    </message>
    <message>
        <source>Name of the screen</source>
        <translation>Name der Ansicht</translation>
    </message>
    <message>
        <source>The screen was not renamed.</source>
        <translation>Die Ansicht wurde nicht umbenannt.</translation>
    </message>
    <message>
        <source>&amp;Delete Link</source>
        <translation>Verknüpfung &amp;löschen</translation>
    </message>
    <message>
        <source>New &amp;Linked Screen</source>
        <translation>Neue &amp;verknüpfte Ansicht</translation>
    </message>
    <message>
        <source>&amp;Tidy the Map</source>
        <translation>&amp;Plan aufräumen</translation>
    </message>
    <message>
        <source>&amp;Rename Screen…</source>
        <translation>Ansicht &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Make It the &amp;First Screen</source>
        <translation>Zur &amp;ersten Ansicht machen</translation>
    </message>
    <message>
        <source>Place It &amp;Automatically</source>
        <translation>&amp;Automatisch platzieren</translation>
    </message>
    <message>
        <source>Move on the Map</source>
        <translation>Im Plan verschieben</translation>
    </message>
    <message>
        <source>Map of the screens</source>
        <translation>Plan der Ansichten</translation>
    </message>
    <message>
        <source>There is no such screen.</source>
        <translation>Diese Ansicht gibt es nicht.</translation>
    </message>
    <message>
        <source>Drag to a screen to link it, or into empty space for a new one.</source>
        <translation>Ziehen Sie zum Verknüpfen auf eine Ansicht, oder ins Leere für eine neue.</translation>
    </message>
    <message>
        <source>Shown %1</source>
        <translation>Sichtbar, %1</translation>
    </message>
    <message>
        <source>Edits %1: %2</source>
        <translation>Bearbeitet %1: %2</translation>
    </message>
    <message>
        <source>No way leads here from the first screen, so only the firmware can show it.</source>
        <translation>Von der ersten Ansicht führt kein Weg hierher; nur die Firmware kann sie zeigen.</translation>
    </message>
    <message>
        <source>A user can get here, and then no key leads away.</source>
        <translation>Der Benutzer kommt hierher, aber mit keiner Taste wieder weg.</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>Neue Ansicht</translation>
    </message>
    <message>
        <source>Smaller Dots</source>
        <translation>Kleinere Punkte</translation>
    </message>
    <message>
        <source>Larger Dots</source>
        <translation>Größere Punkte</translation>
    </message>
    <message>
        <source>Show the Whole Glyph</source>
        <translation>Ganze Glyphe zeigen</translation>
    </message>
    <message>
        <source>Drag from one end to the other. The right button erases.</source>
        <translation>Ziehen Sie von einem Ende zum anderen. Die rechte Maustaste radiert.</translation>
    </message>
    <message>
        <source>Start on a lit dot, or use the right button, to erase. The arrows and Space draw too.</source>
        <translation>Zum Radieren auf einem leuchtenden Punkt beginnen oder die rechte Maustaste nehmen. Auch Pfeile und Leertaste zeichnen.</translation>
    </message>
    <message>
        <source>Lights a dark area, or erases a lit one.</source>
        <translation>Füllt eine dunkle Fläche oder löscht eine leuchtende.</translation>
    </message>
    <message>
        <source>Drag around dots, then drag them or use the arrows. With Ctrl, a copy moves.</source>
        <translation>Rahmen Sie Punkte ein, und verschieben Sie sie mit Maus oder Pfeilen. Mit Strg wird kopiert.</translation>
    </message>
    <message>
        <source>Slots of the glyph</source>
        <translation>Slots der Glyphe</translation>
    </message>
    <message>
        <source>The slots that this glyph takes. Equal cells share one, and blank cells take none.</source>
        <translation>Die Slots, die diese Glyphe belegt. Gleiche Zellen teilen sich einen, leere brauchen keinen.</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Filled Rectangle</source>
        <translation>Gefülltes Rechteck</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>Select and Move</source>
        <translation>Auswählen und verschieben</translation>
    </message>
    <message>
        <source>Move Dots</source>
        <translation>Punkte verschieben</translation>
    </message>
    <message>
        <source>No icon matches. Try an English word such as water, coffee, battery, arrow or animated.</source>
        <translation>Kein Symbol passt. Versuchen Sie ein englisches Wort wie water, coffee, battery, arrow oder animated.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Scales the image to this size. It keeps its shape.</source>
        <translation>Skaliert das Bild auf diese Größe. Das Seitenverhältnis bleibt.</translation>
    </message>
    <message>
        <source>What the keys do on every screen</source>
        <translation>Tasten in jeder Ansicht</translation>
    </message>
    <message>
        <source>The product&apos;s own keys</source>
        <translation>Eigene Tasten des Produkts</translation>
    </message>
    <message>
        <source>When no key is pressed</source>
        <translation>Ohne Tastendruck</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Own keys</source>
        <translation>Eigene Tasten</translation>
    </message>
    <message>
        <source>Beside up, down, OK, back and the knob.</source>
        <translation>Neben Auf, Ab, OK, Zurück und dem Drehknopf.</translation>
    </message>
    <message>
        <source>Delete Key</source>
        <translation>Taste löschen</translation>
    </message>
    <message>
        <source>Elements that several screens share.</source>
        <translation>Elemente, die mehrere Ansichten teilen.</translation>
    </message>
    <message>
        <source>Delete Component</source>
        <translation>Komponente löschen</translation>
    </message>
    <message>
        <source>Name of the component</source>
        <translation>Name der Komponente</translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation>Art der Zeile</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Edit in Place</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Changes it on every screen that has it.</source>
        <translation>Ändert sie in jeder Ansicht, die sie enthält.</translation>
    </message>
    <message>
        <source>Gives this screen its own copy of the elements.</source>
        <translation>Gibt dieser Ansicht eine eigene Kopie der Elemente.</translation>
    </message>
    <message>
        <source>Place and look</source>
        <translation>Lage und Aussehen</translation>
    </message>
    <message>
        <source>This Screen</source>
        <translation>Diese Ansicht</translation>
    </message>
    <message>
        <source>Whole Design</source>
        <translation>Ganzes Design</translation>
    </message>
    <message>
        <source>one to a line</source>
        <translation>einer je Zeile</translation>
    </message>
    <message>
        <source>Without options, a choice shows its variable&apos;s labels.</source>
        <translation>Ohne Optionen zeigt eine Auswahl die Texte ihrer Variablen.</translation>
    </message>
    <message>
        <source>Variable&apos;s unit</source>
        <translation>Wie Variable</translation>
    </message>
    <message>
        <source>only by a link</source>
        <translation>nur per Verknüpfung</translation>
    </message>
    <message>
        <source>always</source>
        <translation>immer</translation>
    </message>
    <message>
        <source>A setting that the user turns up and down.</source>
        <translation>Eine Einstellung, die der Benutzer erhöht und verringert.</translation>
    </message>
    <message>
        <source>A setting that OK switches on and off.</source>
        <translation>Eine Einstellung, die OK ein- und ausschaltet.</translation>
    </message>
    <message>
        <source>A setting with a label for each value.</source>
        <translation>Eine Einstellung mit einem Text für jeden Wert.</translation>
    </message>
    <message>
        <source>A time that the user sets part by part.</source>
        <translation>Eine Zeit, die der Benutzer Teil für Teil einstellt.</translation>
    </message>
    <message>
        <source>A text that the user enters letter by letter.</source>
        <translation>Ein Text, den der Benutzer Zeichen für Zeichen eingibt.</translation>
    </message>
    <message>
        <source>Lets the user pick the design&apos;s language.</source>
        <translation>Lässt den Benutzer die Sprache des Designs wählen.</translation>
    </message>
    <message>
        <source>Shows a value from the firmware.</source>
        <translation>Zeigt einen Wert aus der Firmware.</translation>
    </message>
    <message>
        <source>Opens a new screen with a menu of its own.</source>
        <translation>Öffnet eine neue Ansicht mit eigenem Menü.</translation>
    </message>
    <message>
        <source>Tells the firmware to do something.</source>
        <translation>Gibt der Firmware einen Auftrag.</translation>
    </message>
    <message>
        <source>Label only</source>
        <translation>Nur Text</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Submenu</source>
        <translation>Untermenü</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Move Row Up</source>
        <translation>Zeile nach oben</translation>
    </message>
    <message>
        <source>Move Row Down</source>
        <translation>Zeile nach unten</translation>
    </message>
    <message>
        <source>Add Row: %1</source>
        <translation>Zeile hinzufügen: %1</translation>
    </message>
    <message>
        <source>What the keys do</source>
        <translation>Was die Tasten tun</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The rows, with | between them.</source>
        <translation>Die Zeilen, durch | getrennt.</translation>
    </message>
    <message>
        <source>No variables yet. A number, a bar or a menu&apos;s row brings its own.</source>
        <translation>Noch keine Variablen. Eine Zahl, ein Balken oder eine Menüzeile bringt ihre eigene mit.</translation>
    </message>
    <message>
        <source>Delete Unused Variables</source>
        <translation>Unbenutzte Variablen löschen</translation>
    </message>
    <message>
        <source>Every variable is used.</source>
        <translation>Alle Variablen werden benutzt.</translation>
    </message>
    <message>
        <source>Deleted: %1</source>
        <translation>Gelöscht: %1</translation>
    </message>
    <message>
        <source>A variable is a value that your firmware sets or your user edits. Its range is what the checks try, and its sample is what the canvas shows.</source>
        <translation>Eine Variable ist ein Wert, den Ihre Firmware setzt oder Ihr Benutzer bearbeitet. Die Prüfungen testen ihren Bereich, die Arbeitsfläche zeigt ihren Beispielwert.</translation>
    </message>
    <message>
        <source>Name of the variable</source>
        <translation>Name der Variablen</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>%1: unit</source>
        <translation>%1: Einheit</translation>
    </message>
    <message>
        <source>%1: label %2</source>
        <translation>%1: Text %2</translation>
    </message>
    <message>
        <source>A name, or a code such as pt-BR</source>
        <translation>Ein Name oder ein Code wie pt-BR</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
    <message>
        <source>The design has this language already, or it is no name or code.</source>
        <translation>Das Design hat diese Sprache schon, oder es ist weder Name noch Code.</translation>
    </message>
    <message>
        <source>Your own code “%1”</source>
        <translation>Eigener Code „%1“</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>this text has no translation yet</source>
        <translation>dieser Text ist noch nicht übersetzt</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Search texts</source>
        <translation>Texte suchen</translation>
    </message>
    <message>
        <source>Texts to list</source>
        <translation>Aufgelistete Texte</translation>
    </message>
    <message>
        <source>With words</source>
        <translation>Mit Wörtern</translation>
    </message>
    <message>
        <source>All texts</source>
        <translation>Alle Texte</translation>
    </message>
    <message>
        <source>Texts without a letter, and those that all languages share, need no translation.</source>
        <translation>Texte ohne Buchstaben und solche, die für alle Sprachen gelten, brauchen keine Übersetzung.</translation>
    </message>
    <message>
        <source>Join equal</source>
        <translation>Gleiche vereinen</translation>
    </message>
    <message>
        <source>A text that stands in several places gets one row, and is translated once.</source>
        <translation>Ein Text, der an mehreren Stellen steht, erhält eine Zeile und wird einmal übersetzt.</translation>
    </message>
    <message>
        <source>No text to list. Those that you type on a screen appear here, with a column for each language.</source>
        <translation>Keine Texte. Was Sie in eine Ansicht tippen, erscheint hier, mit einer Spalte je Sprache.</translation>
    </message>
    <message>
        <source>Let Time Pass</source>
        <translation>Vorspulen</translation>
    </message>
    <message>
        <source>Skips ahead to a timeout or an idle rule.</source>
        <translation>Springt zu einem Timeout oder einer Ruheregel vor.</translation>
    </message>
    <message>
        <source>%1: the screen&apos;s timeout</source>
        <translation>%1: Timeout der Ansicht</translation>
    </message>
    <message>
        <source>%1: idle</source>
        <translation>%1: Ruhe</translation>
    </message>
    <message>
        <source>%1: dimmed</source>
        <translation>%1: gedimmt</translation>
    </message>
    <message>
        <source>%1: blank</source>
        <translation>%1: dunkel</translation>
    </message>
    <message>
        <source>The %1 key, in play mode</source>
        <translation>Taste %1, bei der Wiedergabe</translation>
    </message>
    <message>
        <source>Knob</source>
        <translation>Drehknopf</translation>
    </message>
    <message>
        <source>Turn it with the wheel, by dragging, or with the Left and Right keys.
A click is OK, and a long one is Back.</source>
        <translation>Drehen Sie ihn mit dem Mausrad, durch Ziehen oder mit den Pfeilen links und rechts.
Ein Klick ist OK, ein langer Zurück.</translation>
    </message>
    <message>
        <source>call %1</source>
        <translation>Aufruf %1</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>What the firmware would hear: calls, and values that the user changes.</source>
        <translation>Was die Firmware erfahren würde: Aufrufe und vom Benutzer geänderte Werte.</translation>
    </message>
    <message>
        <source>Play from the First Screen</source>
        <translation>Ab der ersten Ansicht abspielen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Also the variables that do not matter on this screen.</source>
        <translation>Auch die Variablen, die in dieser Ansicht keine Rolle spielen.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>This screen shows and tests no variable.</source>
        <translation>Diese Ansicht zeigt und prüft keine Variable.</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
    <message>
        <source>component %1</source>
        <translation>Komponente %1</translation>
    </message>
    <message>
        <source>variable %1</source>
        <translation>Variable %1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Hinweise: %1</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Recording. Use the product&apos;s keys and change values; Stop Recording keeps it.</source>
        <translation>Aufnahme läuft. Drücken Sie die Tasten des Produkts, und ändern Sie Werte; „Beenden“ speichert sie.</translation>
    </message>
    <message>
        <source>Record Scenario</source>
        <translation>Szenario aufnehmen</translation>
    </message>
    <message>
        <source>Recorded “%1”. It is played again after every edit, and shows in Problems if it fails.</source>
        <translation>„%1“ ist aufgenommen. Es läuft nach jeder Änderung erneut und erscheint unter „Probleme“, wenn es fehlschlägt.</translation>
    </message>
    <message>
        <source>“%1” fails here, at step %2.</source>
        <translation>„%1“ schlägt hier fehl, bei Schritt %2.</translation>
    </message>
    <message>
        <source>“%1” passes.</source>
        <translation>„%1“ ist bestanden.</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>New Scenario</source>
        <translation>Neues Szenario</translation>
    </message>
    <message>
        <source>No scenarios yet.</source>
        <translation>Noch keine Szenarien.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Press Record and use the product. The scenario is then played after every edit, and tells you when the design no longer does the same.</source>
        <translation>Klicken Sie auf „Aufnehmen“, und bedienen Sie das Produkt. Das Szenario läuft dann nach jeder Änderung und meldet, wenn sich das Design anders verhält.</translation>
    </message>
    <message>
        <source>Why it fails</source>
        <translation>Grund des Fehlschlags</translation>
    </message>
    <message>
        <source>Add Scenario</source>
        <translation>Szenario hinzufügen</translation>
    </message>
    <message>
        <source>Delete Scenario</source>
        <translation>Szenario löschen</translation>
    </message>
    <message>
        <source>Change Step</source>
        <translation>Schritt ändern</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Expect This</source>
        <translation>Dies erwarten</translation>
    </message>
    <message>
        <source>The scenario will check what the panel shows now. It always checks its end.</source>
        <translation>Das Szenario prüft, was das Display jetzt zeigt. Sein Ende prüft es immer.</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Accept Outcome</source>
        <translation>Ergebnis übernehmen</translation>
    </message>
    <message>
        <source>The design is right: expect what it does now.</source>
        <translation>Das Design stimmt: Sein jetziges Verhalten wird erwartet.</translation>
    </message>
    <message>
        <source>Move Step Up</source>
        <translation>Schritt nach oben</translation>
    </message>
    <message>
        <source>Move Step Down</source>
        <translation>Schritt nach unten</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>Schritt löschen</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>Neuer Schritt</translation>
    </message>
    <message>
        <source>Press Keys</source>
        <translation>Tasten drücken</translation>
    </message>
    <message>
        <source>Set Values</source>
        <translation>Werte setzen</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>Erwarten</translation>
    </message>
    <message>
        <source>Stop Recording</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Stop Replay</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>Schritt verschieben</translation>
    </message>
    <message>
        <source>Keys: %1</source>
        <translation>Tasten: %1</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Setzen: %1</translation>
    </message>
    <message>
        <source>Wait %1</source>
        <translation>Warten: %1</translation>
    </message>
    <message>
        <source>no call</source>
        <translation>kein Aufruf</translation>
    </message>
    <message>
        <source>these rows</source>
        <translation>diese Zeilen</translation>
    </message>
    <message>
        <source>Expect what is there</source>
        <translation>Erwarten, was da ist</translation>
    </message>
    <message>
        <source>Expect %1</source>
        <translation>Erwarten: %1</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Adds a value that the firmware sets.</source>
        <translation>Fügt einen Wert hinzu, den die Firmware setzt.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Taste hinzufügen</translation>
    </message>
    <message>
        <source>Time to wait</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>Variable of the step</source>
        <translation>Variable des Schritts</translation>
    </message>
    <message>
        <source>Value of the step</source>
        <translation>Wert des Schritts</translation>
    </message>
    <message>
        <source>Screen to expect</source>
        <translation>Erwartete Ansicht</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Aufrufe</translation>
    </message>
    <message>
        <source>Expects this too.</source>
        <translation>Erwartet auch dies.</translation>
    </message>
    <message>
        <source>Otherwise</source>
        <translation>Sonst</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>all kept variables to their samples</source>
        <translation>aller dauerhaften Variablen</translation>
    </message>
    <message>
        <source>Variable to set</source>
        <translation>Zu setzende Variable</translation>
    </message>
    <message>
        <source>Value to set</source>
        <translation>Zu setzender Wert</translation>
    </message>
    <message>
        <source>to</source>
        <comment>set a variable to a value</comment>
        <translation>auf</translation>
    </message>
    <message>
        <source>Variable to change</source>
        <translation>Zu ändernde Variable</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>by</source>
        <comment>change a variable by an amount</comment>
        <translation>um</translation>
    </message>
    <message>
        <source>Call to make</source>
        <translation>Auszulösender Aufruf</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>Way to leave</source>
        <translation>Art des Wechsels</translation>
    </message>
    <message>
        <source>open</source>
        <translation>öffnen</translation>
    </message>
    <message>
        <source>go to</source>
        <translation>gehe zu</translation>
    </message>
    <message>
        <source>go back</source>
        <translation>zurück</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Dann</translation>
    </message>
    <message>
        <source>Screen to show</source>
        <translation>Zu zeigende Ansicht</translation>
    </message>
    <message>
        <source>Opens a screen above this one, so that Back returns here.</source>
        <translation>Öffnet eine Ansicht über dieser, sodass „Zurück“ hierher führt.</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>Shows a screen in place of this one.</source>
        <translation>Zeigt eine Ansicht anstelle dieser.</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Returns to the screen beneath.</source>
        <translation>Kehrt zur Ansicht darunter zurück.</translation>
    </message>
    <message>
        <source>Tells the firmware.</source>
        <translation>Benachrichtigt die Firmware.</translation>
    </message>
    <message>
        <source>Gives a variable a value.</source>
        <translation>Gibt einer Variablen einen Wert.</translation>
    </message>
    <message>
        <source>Adds to a number, or takes from it.</source>
        <translation>Erhöht oder verringert eine Zahl.</translation>
    </message>
    <message>
        <source>Every kept variable goes back to its sample.</source>
        <translation>Jede dauerhafte Variable erhält wieder ihren Beispielwert.</translation>
    </message>
    <message>
        <source>When…</source>
        <translation>Wenn…</translation>
    </message>
    <message>
        <source>Does this only while a condition holds.</source>
        <translation>Tut dies nur, solange eine Bedingung gilt.</translation>
    </message>
    <message>
        <source>Otherwise…</source>
        <translation>Sonst…</translation>
    </message>
    <message>
        <source>Adds what to do when the condition does not hold.</source>
        <translation>Ergänzt, was geschieht, wenn die Bedingung nicht gilt.</translation>
    </message>
    <message>
        <source>And…</source>
        <translation>Und…</translation>
    </message>
    <message>
        <source>Adds something that must hold too.</source>
        <translation>Ergänzt etwas, das ebenfalls gelten muss.</translation>
    </message>
    <message>
        <source>Variable to test</source>
        <translation>Zu prüfende Variable</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wenn</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Value to test for</source>
        <translation>Vergleichswert</translation>
    </message>
    <message>
        <source>Upper value</source>
        <translation>Oberer Wert</translation>
    </message>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>ist mind.</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>ist höchst.</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>zwischen</translation>
    </message>
    <message>
        <source>Add Event</source>
        <translation>Neues Ereignis</translation>
    </message>
    <message>
        <source>Says what a key, the knob or a timeout does.</source>
        <translation>Legt fest, was eine Taste, der Drehknopf oder ein Timeout bewirkt.</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>The name of the product&apos;s key, or of another event from the firmware:</source>
        <translation>Der Name der Taste des Produkts oder eines anderen Ereignisses der Firmware:</translation>
    </message>
    <message>
        <source>Add Key</source>
        <translation>Taste hinzufügen</translation>
    </message>
    <message>
        <source>type a name</source>
        <translation>Namen eingeben</translation>
    </message>
    <message>
        <source>pick, or type a new one</source>
        <translation>wählen oder neu eingeben</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Espresso machine</source>
        <translation>Espressomaschine</translation>
    </message>
    <message>
        <source>3D printer</source>
        <translation>3D-Drucker</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Dezimal</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>Hexadezimal</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Slim</source>
        <translation>Schmal</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Rund</translation>
    </message>
    <message>
        <source>Tall</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>&amp;Make Component</source>
        <translation>Ko&amp;mponente erstellen</translation>
    </message>
    <message>
        <source>Playing. Up, Down, Enter and Esc are the product&apos;s keys, and the wheel its knob; F5 stops.</source>
        <translation>Wiedergabe läuft. Auf, Ab, Enter und Esc sind die Tasten des Produkts, das Mausrad sein Drehknopf; F5 stoppt.</translation>
    </message>
    <message>
        <source>Pick a glyph by its name</source>
        <translation>Eine Glyphe nach Namen wählen</translation>
    </message>
    <message>
        <source>Edit it in the inspector, or a component in place</source>
        <translation>Element im Inspektor bearbeiten, eine Komponente an Ort und Stelle</translation>
    </message>
    <message>
        <source>Wheel, Left, Right</source>
        <translation>Mausrad, Links, Rechts</translation>
    </message>
    <message>
        <source>In play mode: turn the knob</source>
        <translation>Bei der Wiedergabe: Drehknopf drehen</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 bis 9</translation>
    </message>
    <message>
        <source>In play mode: the design&apos;s own keys</source>
        <translation>Bei der Wiedergabe: die eigenen Tasten des Designs</translation>
    </message>
    <message>
        <source>P&amp;rototype…</source>
        <translation>P&amp;rototyp…</translation>
    </message>
    <message>
        <source>&amp;Hand-over Sheet as PDF…</source>
        <translation>Überga&amp;beblatt als PDF…</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Anleitung</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Previous Page</source>
        <translation>Vorherige Seite</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Keine Seite enthält diese Wörter.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>; both show %1</source>
        <translation>; beide erscheinen, %1</translation>
    </message>
    <message>
        <source>no way leads here from the first screen, so only the firmware can show it</source>
        <translation>von der ersten Ansicht führt kein Weg hierher; nur die Firmware kann sie zeigen</translation>
    </message>
    <message>
        <source>no key and no timeout leads away from here</source>
        <translation>keine Taste und kein Timeout führt von hier weg</translation>
    </message>
    <message>
        <source>nothing shows, tests or changes the variable &quot;%1&quot;</source>
        <translation>nichts zeigt, prüft oder ändert die Variable „%1“</translation>
    </message>
    <message>
        <source>it is on no screen</source>
        <translation>sie steht in keiner Ansicht</translation>
    </message>
    <message>
        <source>nothing happens on the event &quot;%1&quot;</source>
        <translation>beim Ereignis „%1“ geschieht nichts</translation>
    </message>
    <message>
        <source>%1 is neither in the font table %2 nor among its variable&apos;s characters, so it shows as %3</source>
        <translation>%1 steht weder in der Zeichentabelle %2 noch unter den Zeichen der Variablen und erscheint daher als %3</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>der Text</translation>
    </message>
    <message>
        <source>the number</source>
        <translation>die Zahl</translation>
    </message>
    <message>
        <source>the text field</source>
        <translation>das Textfeld</translation>
    </message>
    <message>
        <source>the choice</source>
        <translation>die Auswahl</translation>
    </message>
    <message>
        <source>the bar</source>
        <translation>der Balken</translation>
    </message>
    <message>
        <source>the big number</source>
        <translation>die große Zahl</translation>
    </message>
    <message>
        <source>the picture</source>
        <translation>das Bild</translation>
    </message>
    <message>
        <source>the marquee</source>
        <translation>der Lauftext</translation>
    </message>
    <message>
        <source>the menu</source>
        <translation>das Menü</translation>
    </message>
    <message>
        <source>the raw code</source>
        <translation>der Rohcode</translation>
    </message>
    <message>
        <source>the component</source>
        <translation>die Komponente</translation>
    </message>
    <message>
        <source>%1 (of &quot;%2&quot;)</source>
        <translation>%1 (aus „%2“)</translation>
    </message>
    <message>
        <source>%1 to draw %2</source>
        <translation>%2 braucht %1</translation>
    </message>
    <message>
        <source>%1 in %2, which takes %3</source>
        <translation>%2 braucht %3, mit %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>glyphs in an element</comment>
        <translation>%2 mit %1</translation>
    </message>
    <message>
        <source>the font table %1 needs only %2</source>
        <translation>die Zeichentabelle %1 braucht nur %2</translation>
    </message>
    <message>
        <source>the font table %1 needs only %2, with other hardware</source>
        <translation>die Zeichentabelle %1 braucht nur %2, mit anderer Hardware</translation>
    </message>
    <message>
        <source>move some to another screen, or show them at different times</source>
        <translation>einige in eine andere Ansicht verschieben oder zu verschiedenen Zeiten zeigen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a text in quotes</source>
        <translation>„%1“ erwartet einen Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a list of texts</source>
        <translation>„%1“ erwartet eine Liste von Texten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes true or false</source>
        <translation>„%1“ erwartet true oder false</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one of the design&apos;s languages</source>
        <translation>„%1“ erwartet eine Sprache des Designs</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a whole number</source>
        <translation>„%1“ erwartet eine ganze Zahl</translation>
    </message>
    <message>
        <source>there is no event &quot;%1&quot;; add it to the design&apos;s own events</source>
        <translation>es gibt kein Ereignis „%1“; fügen Sie es den eigenen Ereignissen des Designs hinzu</translation>
    </message>
    <message>
        <source>there is no variable &quot;%1&quot;</source>
        <translation>es gibt keine Variable „%1“</translation>
    </message>
    <message>
        <source>the alternative &quot;%1&quot; is never taken, since one before it always is</source>
        <translation>die Alternative „%1“ wird nie gewählt, da immer eine frühere greift</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a text, and a condition cannot test one</source>
        <translation>„%1“ ist ein Text, und den kann eine Bedingung nicht prüfen</translation>
    </message>
    <message>
        <source>the condition &quot;%1&quot; never holds here, where %2</source>
        <translation>die Bedingung „%1“ ist hier nie erfüllt, denn hier gilt: %2</translation>
    </message>
    <message>
        <source>a text of &quot;%1&quot; is in &quot;%2&quot;, which is not among the design&apos;s languages</source>
        <translation>ein Text von „%1“ ist in der Sprache „%2“, die das Design nicht hat</translation>
    </message>
    <message>
        <source>%1 opens &quot;%2&quot;, which is no screen</source>
        <translation>%1 öffnet „%2“, doch diese Ansicht gibt es nicht</translation>
    </message>
    <message>
        <source>a row of the list</source>
        <translation>eine Zeile der Liste</translation>
    </message>
    <message>
        <source>an item</source>
        <translation>ein Eintrag</translation>
    </message>
    <message>
        <source>the condition on &quot;%1&quot; never holds, since its lowest value is above its highest</source>
        <translation>die Bedingung für „%1“ gilt nie, da ihr kleinster Wert über dem größten liegt</translation>
    </message>
    <message>
        <source>the condition on &quot;%1&quot; never holds, since that runs from %2 to %3</source>
        <translation>die Bedingung für „%1“ gilt nie, da die Variable von %2 bis %3 reicht</translation>
    </message>
    <message>
        <source>the reset changes nothing, since no variable is kept</source>
        <translation>der Reset ändert nichts, da keine Variable dauerhaft ist</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number, so an action cannot add to it</source>
        <translation>„%1“ ist keine Zahl, daher kann eine Aktion nichts dazu addieren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, which only the firmware can fill</source>
        <translation>„%1“ ist eine Liste, die nur die Firmware füllen kann</translation>
    </message>
    <message>
        <source>an action sets &quot;%1&quot; to %2, which is outside its range (%3)</source>
        <translation>eine Aktion setzt „%1“ auf %2, außerhalb des Bereichs (%3)</translation>
    </message>
    <message>
        <source>the menu&apos;s own action is for the rows of a list, and it has none</source>
        <translation>die eigene Aktion des Menüs gilt für die Zeilen einer Liste, es hat aber keine</translation>
    </message>
    <message>
        <source>no component is chosen</source>
        <translation>keine Komponente gewählt</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>es gibt keine Komponente „%1“</translation>
    </message>
    <message>
        <source>the component &quot;%1&quot; holds itself</source>
        <translation>die Komponente „%1“ enthält sich selbst</translation>
    </message>
    <message>
        <source>this cannot be edited, since the screen&apos;s menu takes the keys; edit it in a row of the menu</source>
        <translation>dies lässt sich nicht bearbeiten, da das Menü der Ansicht die Tasten erhält; bearbeiten Sie es in einer Menüzeile</translation>
    </message>
    <message>
        <source>no action makes the call &quot;%1&quot;</source>
        <translation>keine Aktion löst den Aufruf „%1“ aus</translation>
    </message>
    <message>
        <source>the idle rule</source>
        <translation>die Ruheregel</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, whose rows are the firmware&apos;s, so it is not kept</source>
        <translation>„%1“ ist eine Liste, deren Zeilen der Firmware gehören, und wird daher nicht gespeichert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; shows as %2, which has no decimals</source>
        <translation>„%1“ erscheint als %2, und das hat keine Dezimalen</translation>
    </message>
    <message>
        <source>the idle rule has an action, but no time after which to take it</source>
        <translation>die Ruheregel hat eine Aktion, aber keine Zeit, nach der sie ausgeführt wird</translation>
    </message>
    <message>
        <source>the idle rule has a time, but no action</source>
        <translation>die Ruheregel hat eine Zeit, aber keine Aktion</translation>
    </message>
    <message>
        <source>the %1 has no contrast control, so it does not dim</source>
        <translation>%1 hat keine Kontrastregelung und wird daher nicht gedimmt</translation>
    </message>
    <message>
        <source>the panel is blank by the time that it would dim</source>
        <translation>das Display ist schon dunkel, wenn es gedimmt würde</translation>
    </message>
    <message>
        <source>the panel&apos;s %1 follows &quot;%2&quot;, which is no number or flag variable</source>
        <translation>%1 des Displays folgt „%2“, doch das ist keine Zahl- oder Flag-Variable</translation>
    </message>
    <message>
        <source>the %1 of the %2 cannot be set on this bus; the firmware can follow &quot;%3&quot; itself</source>
        <translation>%1 lässt sich bei %2 an diesem Bus nicht einstellen; die Firmware kann „%3“ selbst folgen</translation>
    </message>
    <message>
        <source>the panel&apos;s contrast runs from 0 to 255, and &quot;%1&quot; goes beyond that</source>
        <translation>der Kontrast des Displays reicht von 0 bis 255, und „%1“ geht darüber hinaus</translation>
    </message>
    <message>
        <source>the decimal mark is one character, not &quot;%1&quot;</source>
        <translation>das Dezimalzeichen ist ein einzelnes Zeichen, nicht „%1“</translation>
    </message>
    <message>
        <source>backlight</source>
        <translation>Beleuchtung</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>screens %1</source>
        <translation>Ansichten %1</translation>
    </message>
    <message>
        <source>component &quot;%1&quot;</source>
        <translation>Komponente „%1“</translation>
    </message>
    <message>
        <source>scenario &quot;%1&quot;</source>
        <translation>Szenario „%1“</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>more texts have translations missing (%1); check --all lists them</source>
        <translation>bei weiteren Texten fehlen Übersetzungen (%1); check --all listet sie auf</translation>
    </message>
    <message>
        <source>big digits have no letters, so the number shows as a decimal one</source>
        <translation>große Ziffern haben keine Buchstaben, daher erscheint die Zahl dezimal</translation>
    </message>
    <message>
        <source>the decimal mark must be one character, and is &quot;%1&quot;</source>
        <translation>das Dezimalzeichen muss ein einzelnes Zeichen sein, ist aber „%1“</translation>
    </message>
    <message>
        <source>there is no variable &quot;%1&quot; that a row could show</source>
        <translation>es gibt keine Variable „%1“, die eine Zeile zeigen könnte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, which needs a menu of its own</source>
        <translation>„%1“ ist eine Liste und braucht ein eigenes Menü</translation>
    </message>
    <message>
        <source>the mark of an edit is cut, as it is wider than the selection&apos;s</source>
        <translation>die Editiermarke wird abgeschnitten, da sie breiter ist als die Marke der Auswahl</translation>
    </message>
    <message>
        <source>the menu is too narrow for its mark</source>
        <translation>das Menü ist zu schmal für seine Marke</translation>
    </message>
    <message>
        <source>there is no list variable &quot;%1&quot;</source>
        <translation>es gibt keine Listenvariable „%1“</translation>
    </message>
    <message>
        <source>the menu shows a list, so its items never show</source>
        <translation>das Menü zeigt eine Liste, daher erscheinen seine Einträge nie</translation>
    </message>
    <message>
        <source>an action has only one of go, open and back</source>
        <translation>eine Aktion hat nur eines von go, open und back</translation>
    </message>
    <message>
        <source>expected the name of a screen in quotes, or an action in { }</source>
        <translation>Name einer Ansicht in Anführungszeichen oder Aktion in { } erwartet</translation>
    </message>
    <message>
        <source>a step is events in quotes, or an object with one of set, wait and expect</source>
        <translation>ein Schritt besteht aus Ereignissen in Anführungszeichen oder einem Objekt mit set, wait oder expect</translation>
    </message>
    <message>
        <source>the name of an event cannot hold a space or a comma</source>
        <translation>der Name eines Ereignisses darf weder Leerzeichen noch Komma enthalten</translation>
    </message>
    <message>
        <source>every design has this event already</source>
        <translation>dieses Ereignis hat jedes Design schon</translation>
    </message>
    <message>
        <source>this event is listed twice</source>
        <translation>dieses Ereignis ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source> (this file has format 1; more keys come with &quot;dotcell&quot;: 2)</source>
        <translation> (diese Datei hat Format 1; weitere Schlüssel gibt es mit &quot;dotcell&quot;: 2)</translation>
    </message>
    <message>
        <source>For the hand-over sheet and the exported header.</source>
        <translation>Für das Übergabeblatt und den exportierten Header.</translation>
    </message>
    <message>
        <source>Only when</source>
        <translation>Nur wenn</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Edit mark</source>
        <translation>Editiermarke</translation>
    </message>
    <message>
        <source>Stands in place of the mark while the value is edited.</source>
        <translation>Ersetzt die Marke, solange der Wert bearbeitet wird.</translation>
    </message>
    <message>
        <source>Wrap round</source>
        <translation>Umlaufend</translation>
    </message>
    <message>
        <source>Goes from the last item to the first, and back.</source>
        <translation>Springt vom letzten Eintrag zum ersten und umgekehrt.</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeile</translation>
    </message>
    <message>
        <source>The last column marks that more is above or below.</source>
        <translation>Die letzte Spalte zeigt an, dass oben oder unten mehr folgt.</translation>
    </message>
    <message>
        <source>Scroll long rows</source>
        <translation>Langes scrollen</translation>
    </message>
    <message>
        <source>A row that is too long scrolls while it is selected.</source>
        <translation>Eine zu lange Zeile scrollt, solange sie gewählt ist.</translation>
    </message>
    <message>
        <source>The firmware&apos;s rows, in place of the items.</source>
        <translation>Die Zeilen der Firmware anstelle der Einträge.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>What one key press adds or takes away.</source>
        <translation>Was ein Tastendruck addiert oder abzieht.</translation>
    </message>
    <message>
        <source>Goes from the highest value to the lowest, and back.</source>
        <translation>Springt vom größten Wert zum kleinsten und umgekehrt.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>A time is counted in its last part: 390 as hh:mm is 06:30.</source>
        <translation>Eine Zeit zählt in ihrem letzten Teil: 390 als hh:mm ist 06:30.</translation>
    </message>
    <message>
        <source>Can be edited</source>
        <translation>Bearbeitbar</translation>
    </message>
    <message>
        <source>Up and down bring the focus here, and OK edits the value.</source>
        <translation>Auf und Ab bringen den Fokus hierher, und OK bearbeitet den Wert.</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Zeigt</translation>
    </message>
    <message>
        <source>A variable whose value stands at the right.</source>
        <translation>Eine Variable, deren Wert rechts steht.</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Ändert</translation>
    </message>
    <message>
        <source>A variable whose value stands at the right, and which OK edits.</source>
        <translation>Eine Variable, deren Wert rechts steht und mit OK bearbeitet wird.</translation>
    </message>
    <message>
        <source>Reset settings</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Addieren</translation>
    </message>
    <message>
        <source>Opens when</source>
        <translation>Öffnet, wenn</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>A text for each value, from the lowest up.</source>
        <translation>Ein Text für jeden Wert, vom kleinsten an.</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>The firmware sees each step of an edit, not only its end.</source>
        <translation>Die Firmware sieht jeden Schritt einer Bearbeitung, nicht nur ihr Ende.</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Dauerhaft</translation>
    </message>
    <message>
        <source>A setting, which the firmware can save and an action can reset.</source>
        <translation>Eine Einstellung, die die Firmware speichern und eine Aktion zurücksetzen kann.</translation>
    </message>
    <message>
        <source>Goes with its last use</source>
        <translation>Entfällt, wenn unbenutzt</translation>
    </message>
    <message>
        <source>One character; a point unless told.</source>
        <translation>Ein Zeichen; Vorgabe: Punkt.</translation>
    </message>
    <message>
        <source>Own events</source>
        <translation>Eigene Ereignisse</translation>
    </message>
    <message>
        <source>On every screen</source>
        <translation>In jeder Ansicht</translation>
    </message>
    <message>
        <source>Idle after, ms</source>
        <translation>Ruhe nach, ms</translation>
    </message>
    <message>
        <source>Counted from the last key.</source>
        <translation>Ab dem letzten Tastendruck gezählt.</translation>
    </message>
    <message>
        <source>When idle</source>
        <translation>In Ruhe</translation>
    </message>
    <message>
        <source>Dim after, ms</source>
        <translation>Dimmen, ms</translation>
    </message>
    <message>
        <source>Blank after, ms</source>
        <translation>Dunkel, ms</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>Beleuchtung</translation>
    </message>
    <message>
        <source>Wait, ms</source>
        <translation>Warten, ms</translation>
    </message>
    <message>
        <source>the start-up</source>
        <translation>die Initialisierung</translation>
    </message>
    <message>
        <source>the glyphs</source>
        <translation>die Glyphen</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>Sackgasse</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>Unerreichbar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>there is no template &quot;%1&quot;</source>
        <translation>es gibt keine Vorlage „%1“</translation>
    </message>
    <message>
        <source>the template repeats too often</source>
        <translation>die Vorlage hat zu viele Wiederholungen</translation>
    </message>
    <message>
        <source>this is not a valid template: %1</source>
        <translation>keine gültige Vorlage: %1</translation>
    </message>
    <message>
        <source>a template cannot change its delimiters</source>
        <translation>eine Vorlage darf ihre Begrenzer nicht ändern</translation>
    </message>
    <message>
        <source>the player</source>
        <translation>der Player</translation>
    </message>
    <message>
        <source>the language</source>
        <translation>die Sprache</translation>
    </message>
    <message>
        <source>variable &quot;%1&quot;</source>
        <translation>Variable „%1“</translation>
    </message>
    <message>
        <source>a prototype needs a design without errors: %1</source>
        <translation>ein Prototyp braucht ein Design ohne Fehler: %1</translation>
    </message>
    <message>
        <source>Prototype</source>
        <translation>Prototyp</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the language of this translation, as an HTML tag</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>Pause time</source>
        <translation>Zeit anhalten</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Knob: drag to turn, press for OK</source>
        <translation>Drehknopf: ziehen zum Drehen, drücken für OK</translation>
    </message>
    <message>
        <source>Turn, or scroll</source>
        <translation>Drehen oder scrollen</translation>
    </message>
    <message>
        <source>Values from the firmware</source>
        <translation>Werte aus der Firmware</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>What the firmware hears</source>
        <translation>Was die Firmware erfährt</translation>
    </message>
    <message>
        <source>Calls, and the values that you change on the display, appear here.</source>
        <translation>Hier erscheinen Aufrufe und die Werte, die Sie am Display ändern.</translation>
    </message>
    <message>
        <source>call</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>This prototype needs a browser that runs JavaScript and WebAssembly. If you are in a preview, open the file in a browser.</source>
        <translation>Dieser Prototyp braucht einen Browser mit JavaScript und WebAssembly. Falls dies eine Vorschau ist, öffnen Sie die Datei in einem Browser.</translation>
    </message>
    <message>
        <source>Made with Dotcell. It runs the same player as the product.</source>
        <translation>Mit Dotcell erstellt. Hier läuft derselbe Player wie im Produkt.</translation>
    </message>
    <message>
        <source>this Dotcell was built without clang and lld, so it cannot make a prototype</source>
        <translation>dieses Dotcell wurde ohne clang und lld gebaut und kann daher keinen Prototyp erstellen</translation>
    </message>
    <message>
        <source>In C: %1,
in minutes</source>
        <translation>In C: %1,
in Minuten</translation>
    </message>
    <message>
        <source>In C: %1,
in seconds</source>
        <translation>In C: %1,
in Sekunden</translation>
    </message>
    <message>
        <source>In C: %1,
in units of %2</source>
        <translation>In C: %1,
in Einheiten von %2</translation>
    </message>
    <message>
        <source>steps of %1</source>
        <translation>Schrittweite %1</translation>
    </message>
    <message>
        <source>wraps</source>
        <translation>umlaufend</translation>
    </message>
    <message>
        <source>a saved setting</source>
        <translation>gespeicherte Einstellung</translation>
    </message>
    <message>
        <source>live while edited</source>
        <translation>beim Bearbeiten live</translation>
    </message>
    <message>
        <source>may hold %1</source>
        <translation>kann %1 enthalten</translation>
    </message>
    <message>
        <source>Any screen</source>
        <translation>Jede Ansicht</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 of %2, for %3</source>
        <translation>%1 von %2, für %3</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>In C</source>
        <translation>In C</translation>
    </message>
    <message>
        <source>Where a screen has no use for it</source>
        <translation>Wenn die Ansicht sie nicht belegt</translation>
    </message>
    <message>
        <source>While a value is edited, Up and a turn to the right raise it, and Down and a turn to the left lower it. OK commits it, and Back cancels. A time is edited part by part and a text letter by letter; a flag flips at once.</source>
        <translation>Beim Bearbeiten erhöhen Auf und eine Rechtsdrehung den Wert, Ab und eine Linksdrehung verringern ihn. OK übernimmt ihn, Zurück bricht ab. Eine Zeit wird Teil für Teil bearbeitet, ein Text Zeichen für Zeichen; ein Flag schaltet sofort um.</translation>
    </message>
    <message>
        <source>%1 after the last key: %2.</source>
        <translation>%1 nach dem letzten Tastendruck: %2.</translation>
    </message>
    <message>
        <source>dim the panel</source>
        <translation>Display dimmen</translation>
    </message>
    <message>
        <source>blank the panel</source>
        <translation>Display abschalten</translation>
    </message>
    <message>
        <source>The panel&apos;s contrast follows %1.</source>
        <translation>Der Kontrast des Displays folgt %1.</translation>
    </message>
    <message>
        <source>The panel&apos;s backlight follows %1.</source>
        <translation>Die Beleuchtung des Displays folgt %1.</translation>
    </message>
    <message>
        <source>The firmware takes these from ui_next_call(), in the order in which they are made.</source>
        <translation>Die Firmware erhält sie von ui_next_call(), in der Reihenfolge ihrer Auslösung.</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Ausgelöst von</translation>
    </message>
    <message>
        <source>Each cell is given as CGRAM holds it: eight bytes from the top row down, bit 4 leftmost.</source>
        <translation>Jede Zelle steht hier wie im CGRAM: acht Bytes von oben nach unten, Bit 4 ganz links.</translation>
    </message>
    <message>
        <source>The I2C address is 0x%1.</source>
        <translation>Die I2C-Adresse ist 0x%1.</translation>
    </message>
    <message>
        <source>The font table is %1.</source>
        <translation>Die Zeichentabelle ist %1.</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, Fortsetzung</translation>
    </message>
    <message>
        <source>the PDF could not be written</source>
        <translation>das PDF konnte nicht geschrieben werden</translation>
    </message>
    <message>
        <source>from row %1</source>
        <translation>ab Zeile %1</translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation>%1 bearbeiten: %2</translation>
    </message>
    <message>
        <source>Only shows %1</source>
        <translation>Zeigt %1 nur an</translation>
    </message>
    <message>
        <source>Then %1</source>
        <translation>Dann %1</translation>
    </message>
    <message>
        <source>Shows %1</source>
        <translation>Zeigt %1</translation>
    </message>
    <message>
        <source>The menu that shows %1:</source>
        <translation>Das Menü, das erscheint, %1:</translation>
    </message>
    <message>
        <source>The firmware supplies the menu&apos;s rows, as %1.</source>
        <translation>Die Firmware liefert die Zeilen des Menüs, als %1.</translation>
    </message>
    <message>
        <source>%1 holds the selected row, counted from 0.</source>
        <translation>%1 enthält die gewählte Zeile, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Shown when</source>
        <translation>Sichtbar, wenn</translation>
    </message>
    <message>
        <source>Opens by itself %1, and closes when that ceases.</source>
        <translation>Öffnet sich von selbst, %1, und schließt sich, wenn das nicht mehr gilt.</translation>
    </message>
    <message>
        <source>Variables: %1</source>
        <translation>Variablen: %1</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>No key does anything here.</source>
        <translation>Hier bewirkt keine Taste etwas.</translation>
    </message>
    <message>
        <source>Flow map</source>
        <translation>Ablaufplan</translation>
    </message>
    <message>
        <source>A hollow head marks a screen that opens above another, to which Back returns. A dashed arrow needs no key. An arrow that ends in a name leads to that screen. Conditions are in italics.</source>
        <translation>Eine hohle Spitze zeigt auf eine Ansicht, die sich über einer anderen öffnet; Zurück führt wieder zu jener. Ein gestrichelter Pfeil braucht keine Taste. Ein Pfeil, der in einem Namen endet, führt zu dieser Ansicht. Bedingungen sind kursiv.</translation>
    </message>
    <message>
        <source>%1, starting with %2</source>
        <translation>%1, beginnend mit %2</translation>
    </message>
    <message>
        <source>C names</source>
        <translation>C-Namen</translation>
    </message>
    <message>
        <source>Those of an export with the prefix ui</source>
        <translation>Die eines Exports mit dem Präfix ui</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Keys and rules</source>
        <translation>Tasten und Regeln</translation>
    </message>
    <message>
        <source>ESPHome cannot select the font table %1, and without it the screen needs more than eight glyphs</source>
        <translation>ESPHome kann die Zeichentabelle %1 nicht wählen, und ohne sie braucht die Ansicht mehr als acht Glyphen</translation>
    </message>
    <message>
        <source>ESPHome cannot send the commands for the effects of this screen</source>
        <translation>ESPHome kann die Befehle für die Effekte dieser Ansicht nicht senden</translation>
    </message>
    <message>
        <source>ESPHome cannot reach the rows of this module</source>
        <translation>ESPHome kann die Zeilen dieses Moduls nicht ansprechen</translation>
    </message>
    <message>
        <source>ESPHome can show only seven glyphs on this module, and the screen needs eight</source>
        <translation>ESPHome kann auf diesem Modul nur sieben Glyphen zeigen, die Ansicht braucht aber acht</translation>
    </message>
    <message>
        <source>the design has no glyphs</source>
        <translation>das Design hat keine Glyphen</translation>
    </message>
    <message>
        <source>there is no glyph &quot;%1&quot;; the design has %2</source>
        <translation>es gibt keine Glyphe „%1“; das Design hat %2</translation>
    </message>
    <message>
        <source>there is no such target</source>
        <translation>dieses Ziel gibt es nicht</translation>
    </message>
    <message>
        <source>For an Uno</source>
        <translation>Für einen Uno</translation>
    </message>
    <message>
        <source>Checks that the design fits an Uno. For c, adds its pins, a demo and a Makefile</source>
        <translation>Prüft, ob das Design auf einen Uno passt. Bei c kommen seine Pins, eine Demo und ein Makefile hinzu</translation>
    </message>
    <message>
        <source>Without streams</source>
        <translation>Ohne Streams</translation>
    </message>
    <message>
        <source>For arrays: leaves out the streams of commands, and keeps the codes and glyphs</source>
        <translation>Bei arrays: lässt die Befehls-Streams weg und behält Codes und Glyphen</translation>
    </message>
    <message>
        <source>this file is read-only, so nothing was exported</source>
        <translation>diese Datei ist schreibgeschützt, daher wurde nichts exportiert</translation>
    </message>
    <message>
        <source>otherwise: %1</source>
        <translation>sonst: %1</translation>
    </message>
    <message>
        <source>return to the screen beneath (%1)</source>
        <translation>zurück zur Ansicht darunter (%1)</translation>
    </message>
    <message>
        <source>do what the selected row does</source>
        <translation>die gewählte Zeile ausführen</translation>
    </message>
    <message>
        <source>do what the selected row does, if anything</source>
        <translation>die gewählte Zeile ausführen, falls sie etwas tut</translation>
    </message>
    <message>
        <source>edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>select the next row</source>
        <translation>nächste Zeile wählen</translation>
    </message>
    <message>
        <source>select the previous row</source>
        <translation>vorherige Zeile wählen</translation>
    </message>
    <message>
        <source>%1, going round</source>
        <translation>%1, umlaufend</translation>
    </message>
    <message>
        <source>move to the next field</source>
        <translation>zum nächsten Feld</translation>
    </message>
    <message>
        <source>move to the previous field</source>
        <translation>zum vorherigen Feld</translation>
    </message>
    <message>
        <source>the field in focus (%1)</source>
        <translation>das Feld im Fokus (%1)</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>bearbeiten</translation>
    </message>
    <message>
        <source>otherwise</source>
        <translation>sonst</translation>
    </message>
    <message>
        <source>back</source>
        <translation>zurück</translation>
    </message>
    <message>
        <source>Sample values</source>
        <translation>Beispielwerte</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 has any value</source>
        <translation>%1 beliebig</translation>
    </message>
    <message>
        <source>%1 has an impossible value</source>
        <translation>%1 mit unmöglichem Wert</translation>
    </message>
    <message>
        <source>%1 has %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 has at least %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1 is at least %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1 has at most %2</source>
        <translation>%1 ≤ %2</translation>
    </message>
    <message>
        <source>%1 is at most %2</source>
        <translation>%1 ≤ %2</translation>
    </message>
    <message>
        <source>%1 has %2 to %3</source>
        <translation>%1 von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 is from %2 to %3</source>
        <translation>%1 von %2 bis %3</translation>
    </message>
    <message>
        <source>when %1</source>
        <translation>wenn %1</translation>
    </message>
    <message>
        <source>reset the settings</source>
        <translation>Einstellungen zurücksetzen</translation>
    </message>
    <message>
        <source>set %1 to %2</source>
        <translation>%1 auf %2 setzen</translation>
    </message>
    <message>
        <source>lower %1 by %2</source>
        <translation>%1 um %2 verringern</translation>
    </message>
    <message>
        <source>raise %1 by %2</source>
        <translation>%1 um %2 erhöhen</translation>
    </message>
    <message>
        <source>go to %1</source>
        <translation>zu %1 gehen</translation>
    </message>
    <message>
        <source>open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>do nothing</source>
        <translation>nichts tun</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Rechtsdrehung</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Linksdrehung</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>A row of %1</source>
        <translation>Eine Zeile von %1</translation>
    </message>
    <message>
        <source>Idle for %1</source>
        <translation>Nach %1 Ruhe</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>Von selbst</translation>
    </message>
    <message>
        <source>its %1 x %2 cells take %3 of the panel&apos;s %4 slots</source>
        <translation>seine %1 x %2 Zellen belegen %3 der %4 Slots des Displays</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no text number %2</source>
        <translation>„%1“ hat keinen Text Nummer %2</translation>
    </message>
    <message>
        <source>there is no event &quot;%1&quot;; the design has %2</source>
        <translation>es gibt kein Ereignis „%1“; das Design hat %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot hold %2</source>
        <translation>„%1“ kann %2 nicht aufnehmen</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>no such row</source>
        <translation>keine solche Zeile</translation>
    </message>
    <message>
        <source>the screen</source>
        <translation>die Ansicht</translation>
    </message>
    <message>
        <source>the calls</source>
        <translation>die Aufrufe</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>erwartet</translation>
    </message>
    <message>
        <source>found</source>
        <translation>gefunden</translation>
    </message>
    <message>
        <source>the tables that map Unicode</source>
        <translation>die Unicode-Tabellen</translation>
    </message>
    <message>
        <source>the rules</source>
        <translation>die Regeln</translation>
    </message>
    <message>
        <source>the player takes at most 65,535 screens, variables or calls</source>
        <translation>der Player erlaubt höchstens 65.535 Ansichten, Variablen oder Aufrufe</translation>
    </message>
    <message>
        <source>the panel&apos;s commands</source>
        <translation>die Befehle des Displays</translation>
    </message>
    <message>
        <source>the variables</source>
        <translation>die Variablen</translation>
    </message>
    <message>
        <source>More Room for Dra&amp;wing</source>
        <translation>&amp;Mehr Platz zum Zeichnen</translation>
    </message>
    <message>
        <source>the template&apos;s data has no &quot;%1&quot;</source>
        <translation>in den Daten der Vorlage gibt es „%1“ nicht</translation>
    </message>
    <message>
        <source>the bus driver</source>
        <translation>der Bustreiber</translation>
    </message>
    <message>
        <source>the Arduino core</source>
        <translation>der Arduino-Core</translation>
    </message>
    <message>
        <source>the stack</source>
        <translation>der Stack</translation>
    </message>
    <message>
        <source>the code</source>
        <translation>der Code</translation>
    </message>
    <message>
        <source>the design does not fit an Uno. %1</source>
        <translation>das Design passt nicht auf einen Uno. %1</translation>
    </message>
    <message>
        <source>it may not fit: it takes about %1 to %2 of an Uno&apos;s %3 bytes of flash. %4</source>
        <translation>es passt vielleicht nicht: Es belegt etwa %1 bis %2 der %3 Bytes Flash eines Uno. %4</translation>
    </message>
    <message>
        <source>as designed</source>
        <translation>wie entworfen</translation>
    </message>
    <message numerus="yes">
        <source>the line is longer than %n byte(s)</source>
        <translation>
            <numerusform>die Zeile ist länger als %n Byte</numerusform>
            <numerusform>die Zeile ist länger als %n Byte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>warning: &quot;%1&quot; holds only %n cell(s)</source>
        <translation>
            <numerusform>Warnung: „%1“ fasst nur %n Zelle</numerusform>
            <numerusform>Warnung: „%1“ fasst nur %n Zellen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hour(s)</source>
        <translation>
            <numerusform>%Ln Stunde</numerusform>
            <numerusform>%Ln Stunden</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 hours</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 Stunden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln Tag</numerusform>
            <numerusform>%Ln Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 days</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 Tage</translation>
    </message>
    <message numerus="yes">
        <source>%Ln year(s)</source>
        <translation>
            <numerusform>%Ln Jahr</numerusform>
            <numerusform>%Ln Jahre</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 years</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 Jahre</translation>
    </message>
    <message numerus="yes">
        <source>A screen has at most %n element(s).</source>
        <translation>
            <numerusform>Eine Ansicht hat höchstens %n Element.</numerusform>
            <numerusform>Eine Ansicht hat höchstens %n Elemente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Animated, with %n frame(s)</source>
        <translation>
            <numerusform>Animiert, mit %n Frame</numerusform>
            <numerusform>Animiert, mit %n Frames</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Element(s)</source>
        <translation>
            <numerusform>%n Element</numerusform>
            <numerusform>%n Elemente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n language(s)</source>
        <translation>
            <numerusform>ein Design hat höchstens %n Sprache</numerusform>
            <numerusform>ein Design hat höchstens %n Sprachen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the traffic has more than %Ln edge(s). Export a part of it, or use `dotcell replay`, which has no limit</source>
        <translation>
            <numerusform>der Busverkehr hat mehr als %Ln Flanke. Exportieren Sie einen Teil davon, oder verwenden Sie `dotcell replay`, das keine Grenze hat</numerusform>
            <numerusform>der Busverkehr hat mehr als %Ln Flanken. Exportieren Sie einen Teil davon, oder verwenden Sie `dotcell replay`, das keine Grenze hat</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An estimate, not a measurement. The %1 is rated %Ln hour(s) to half brightness with half its dots lit, taken here as each dot lit half the time. A dot fades exponentially, in proportion to its duty and brightness. Variables keep their present values.</source>
        <translation>
            <numerusform>Eine Schätzung, keine Messung. %1 ist mit %Ln Stunde bis zur halben Helligkeit spezifiziert, wenn die Hälfte der Punkte leuchtet; hier gilt das für jeden Punkt, der die halbe Zeit leuchtet. Ein Punkt verblasst exponentiell, proportional zu Leuchtanteil und Helligkeit. Variablen behalten ihre aktuellen Werte.</numerusform>
            <numerusform>Eine Schätzung, keine Messung. %1 ist mit %Ln Stunden bis zur halben Helligkeit spezifiziert, wenn die Hälfte der Punkte leuchtet; hier gilt das für jeden Punkt, der die halbe Zeit leuchtet. Ein Punkt verblasst exponentiell, proportional zu Leuchtanteil und Helligkeit. Variablen behalten ihre aktuellen Werte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the element reaches row %1, column %2, and the panel has %n row(s) of %3</source>
        <translation>
            <numerusform>das Element reicht bis Zeile %1, Spalte %2, das Display hat aber %n Zeile der Länge %3</numerusform>
            <numerusform>das Element reicht bis Zeile %1, Spalte %2, das Display hat aber %n Zeilen der Länge %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s) can be open one above the other, and %1 is the most: %2. Use go in place of open</source>
        <translation>
            <numerusform>%n Ansicht kann übereinander offen sein, erlaubt sind höchstens %1: %2. Verwenden Sie go statt open</numerusform>
            <numerusform>%n Ansichten können übereinander offen sein, erlaubt sind höchstens %1: %2. Verwenden Sie go statt open</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s) can be open one above the other, and more than %1 are a long way back: %2</source>
        <translation>
            <numerusform>%n Ansicht kann übereinander offen sein, und bei mehr als %1 ist der Rückweg lang: %2</numerusform>
            <numerusform>%n Ansichten können übereinander offen sein, und bei mehr als %1 ist der Rückweg lang: %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the screen can need %n custom glyph(s) at once%1, and a panel has %2 slots. They are: %3. Ways out: %4</source>
        <translation>
            <numerusform>die Ansicht kann bis zu %n eigene Glyphe zugleich brauchen%1, ein Display hat aber %2 Slots. Im Einzelnen: %3. Auswege: %4</numerusform>
            <numerusform>die Ansicht kann bis zu %n eigene Glyphen zugleich brauchen%1, ein Display hat aber %2 Slots. Im Einzelnen: %3. Auswege: %4</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>an action sets &quot;%1&quot; to %2, of which it holds only %n character(s)</source>
        <translation>
            <numerusform>eine Aktion setzt „%1“ auf %2, wovon nur %n Zeichen hineinpasst</numerusform>
            <numerusform>eine Aktion setzt „%1“ auf %2, wovon nur %n Zeichen hineinpassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>more than %n component(s) (stands|stand) one within the other</source>
        <translation>
            <numerusform>mehr als %n Komponente ist ineinander verschachtelt</numerusform>
            <numerusform>mehr als %n Komponenten sind ineinander verschachtelt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>with its components, the screen has more than %n element(s)</source>
        <translation>
            <numerusform>mit ihren Komponenten hat die Ansicht mehr als %n Element</numerusform>
            <numerusform>mit ihren Komponenten hat die Ansicht mehr als %n Elemente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; needs a label for (its|each of its) %n value(s), and has %2</source>
        <translation>
            <numerusform>„%1“ braucht für seinen %n Wert einen Text, hat aber %2</numerusform>
            <numerusform>„%1“ braucht für jeden der %n Werte einen Text, hat aber %2</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2 on the bus, %3 ms</source>
        <translation>%1, %2 auf dem Bus, %3 ms</translation>
    </message>
    <message numerus="yes">
        <source>%n instruction(s)</source>
        <translation>
            <numerusform>%n Befehl</numerusform>
            <numerusform>%n Befehle</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n Byte</numerusform>
            <numerusform>%n Bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n row(s) and has %1</source>
        <translation>
            <numerusform>der Text braucht %n Zeile und hat %1</numerusform>
            <numerusform>der Text braucht %n Zeilen und hat %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n column(s) and has %1</source>
        <translation>
            <numerusform>der Text braucht %n Spalte und hat %1</numerusform>
            <numerusform>der Text braucht %n Spalten und hat %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; can have %n character(s), and the field has %2</source>
        <translation>
            <numerusform>„%1“ kann %n Zeichen haben, das Feld fasst %2</numerusform>
            <numerusform>„%1“ kann %n Zeichen haben, das Feld fasst %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; and the longest value of &quot;%2&quot; need %n column(s) and have %3</source>
        <translation>
            <numerusform>„%1“ und der längste Wert von „%2“ brauchen %n Spalte, haben aber %3</numerusform>
            <numerusform>„%1“ und der längste Wert von „%2“ brauchen %n Spalten, haben aber %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; needs %n column(s) and has %2</source>
        <translation>
            <numerusform>„%1“ braucht %n Spalte und hat %2</numerusform>
            <numerusform>„%1“ braucht %n Spalten und hat %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a name has 1 to %n character(s)</source>
        <translation>
            <numerusform>ein Name hat 1 bis %n Zeichen</numerusform>
            <numerusform>ein Name hat 1 bis %n Zeichen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a text has at most %n character(s)</source>
        <translation>
            <numerusform>ein Text hat höchstens %n Zeichen</numerusform>
            <numerusform>ein Text hat höchstens %n Zeichen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected %n line(s) of dots</source>
        <translation>
            <numerusform>%n Punktzeile erwartet</numerusform>
            <numerusform>%n Punktzeilen erwartet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> (the worst of %n time(s))</source>
        <translation>
            <numerusform> (schlechtester von %n Fall)</numerusform>
            <numerusform> (schlechtester von %n Fällen)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> (%n time(s))</source>
        <translation>
            <numerusform> (%n-mal)</numerusform>
            <numerusform> (%n-mal)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>scroll by %n dot(s)</source>
        <translation>
            <numerusform>um %n Punkt scrollen</numerusform>
            <numerusform>um %n Punkte scrollen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The largest parts are %1; the %Ln other(s) (takes|take) %2.</source>
        <translation>
            <numerusform>Die größten Teile sind %1; %Ln weiterer belegt %2.</numerusform>
            <numerusform>Die größten Teile sind %1; %Ln weitere belegen %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On an AVR the arrays take %Ln byte(s) of flash and %1 of RAM.</source>
        <translation>
            <numerusform>Auf einem AVR belegen die Arrays %Ln Byte Flash und %1 im RAM.</numerusform>
            <numerusform>Auf einem AVR belegen die Arrays %Ln Bytes Flash und %1 im RAM.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It takes %Ln byte(s) of RAM, and at most %1 of stack.</source>
        <translation>
            <numerusform>Es braucht %Ln Byte RAM und höchstens %1 auf dem Stack.</numerusform>
            <numerusform>Es braucht %Ln Bytes RAM und höchstens %1 auf dem Stack.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs %Ln byte(s) of RAM, which is %1 more than the %2 there are.</source>
        <translation>
            <numerusform>Es braucht %Ln Byte RAM, also %1 mehr als die vorhandenen %2.</numerusform>
            <numerusform>Es braucht %Ln Bytes RAM, also %1 mehr als die vorhandenen %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs about %Ln byte(s) of flash, which is %1 more than the %2 there are.</source>
        <translation>
            <numerusform>Es braucht etwa %Ln Byte Flash, also %1 mehr als die vorhandenen %2.</numerusform>
            <numerusform>Es braucht etwa %Ln Bytes Flash, also %1 mehr als die vorhandenen %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it is a tight fit: %Ln of an Uno&apos;s %1 bytes of RAM (is|are) left for your own code. %2</source>
        <translation>
            <numerusform>es wird knapp: Von den %1 Bytes RAM eines Uno bleibt %Ln für Ihren eigenen Code. %2</numerusform>
            <numerusform>es wird knapp: Von den %1 Bytes RAM eines Uno bleiben %Ln für Ihren eigenen Code. %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a template has at most %n tag(s)</source>
        <translation>
            <numerusform>eine Vorlage hat höchstens %n Tag</numerusform>
            <numerusform>eine Vorlage hat höchstens %n Tags</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n Spalte</numerusform>
            <numerusform>%n Spalten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n Zeile</numerusform>
            <numerusform>%n Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>up to %n character(s)</source>
        <translation>
            <numerusform>bis zu %n Zeichen</numerusform>
            <numerusform>bis zu %n Zeichen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>rows of up to %n character(s)</source>
        <translation>
            <numerusform>Zeilen mit bis zu %n Zeichen</numerusform>
            <numerusform>Zeilen mit bis zu %n Zeichen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it shows more than %n picture(s); ask for a longer hold time (--hold)</source>
        <translation>
            <numerusform>der Mitschnitt zeigt mehr als %n Bild; wählen Sie eine längere Haltezeit (--hold)</numerusform>
            <numerusform>der Mitschnitt zeigt mehr als %n Bilder; wählen Sie eine längere Haltezeit (--hold)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the panel cannot show this picture: its %1 x %2 cells need %n slot(s), and there are %3. Choose a size of at most %3 cells, such as 4 x 2</source>
        <translation>
            <numerusform>das Display kann dieses Bild nicht zeigen: Seine %1 x %2 Zellen brauchen %n Slot, es gibt aber %3. Wählen Sie eine Größe von höchstens %3 Zellen, etwa 4 x 2</numerusform>
            <numerusform>das Display kann dieses Bild nicht zeigen: Seine %1 x %2 Zellen brauchen %n Slots, es gibt aber %3. Wählen Sie eine Größe von höchstens %3 Zellen, etwa 4 x 2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n frame(s), and a glyph has %1 at most</source>
        <translation>
            <numerusform>das Bild hat %n Frame, eine Glyphe höchstens %1</numerusform>
            <numerusform>das Bild hat %n Frames, eine Glyphe höchstens %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n screen(s)</source>
        <translation>
            <numerusform>ein Design hat höchstens %n Ansicht</numerusform>
            <numerusform>ein Design hat höchstens %n Ansichten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed text(s)</source>
        <translation>
            <numerusform>%n geänderter Text</numerusform>
            <numerusform>%n geänderte Texte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n glyph(s)</source>
        <translation>
            <numerusform>%n Glyphe</numerusform>
            <numerusform>%n Glyphen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n Ansicht</numerusform>
            <numerusform>%n Ansichten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n glyph(s)</source>
        <translation>
            <numerusform>ein Design hat höchstens %n Glyphe</numerusform>
            <numerusform>ein Design hat höchstens %n Glyphen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>this row needs %n column(s), and the %1 has %2</source>
        <translation>
            <numerusform>diese Zeile braucht %n Spalte, %1 hat aber nur %2</numerusform>
            <numerusform>diese Zeile braucht %n Spalten, %1 hat aber nur %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has only %n row(s), so those below are dark</source>
        <translation>
            <numerusform>sie hat nur %n Zeile, die darunter bleiben also dunkel</numerusform>
            <numerusform>sie hat nur %n Zeilen, die darunter bleiben also dunkel</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>only the first 8 of its %n row(s) were taken</source>
        <translation>
            <numerusform>nur die ersten 8 von %n Zeile wurden übernommen</numerusform>
            <numerusform>nur die ersten 8 von %n Zeilen wurden übernommen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n number(s), and a glyph has 7 or 8 rows</source>
        <translation>
            <numerusform>die Liste hat %n Zahl, eine Glyphe aber 7 oder 8 Zeilen</numerusform>
            <numerusform>die Liste hat %n Zahlen, eine Glyphe aber 7 oder 8 Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>repeated and joined lists may make %n row(s) at most; split the file</source>
        <translation>
            <numerusform>wiederholte und verkettete Listen dürfen höchstens %n Zeile ergeben; teilen Sie die Datei auf</numerusform>
            <numerusform>wiederholte und verkettete Listen dürfen höchstens %n Zeilen ergeben; teilen Sie die Datei auf</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the capture has more than %n channel(s)</source>
        <translation>
            <numerusform>der Mitschnitt hat mehr als %n Kanal</numerusform>
            <numerusform>der Mitschnitt hat mehr als %n Kanäle</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the data lines are sound, and all %n byte(s) read back as they were sent</source>
        <translation>
            <numerusform>die Datenleitungen sind in Ordnung, und %n Byte wurde wie gesendet zurückgelesen</numerusform>
            <numerusform>die Datenleitungen sind in Ordnung, und alle %n Bytes wurden wie gesendet zurückgelesen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the kept variables take %n byte(s), and at most 65,535 can be saved</source>
        <translation>
            <numerusform>die dauerhaften Variablen belegen %n Byte, speichern lassen sich höchstens 65.535</numerusform>
            <numerusform>die dauerhaften Variablen belegen %n Bytes, speichern lassen sich höchstens 65.535</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a table has at most %n cell(s)</source>
        <translation>
            <numerusform>eine Tabelle hat höchstens %n Zelle</numerusform>
            <numerusform>eine Tabelle hat höchstens %n Zellen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a table has at most %n row(s)</source>
        <translation>
            <numerusform>eine Tabelle hat höchstens %n Zeile</numerusform>
            <numerusform>eine Tabelle hat höchstens %n Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected a list of %n item(s)</source>
        <translation>
            <numerusform>Liste mit %n Eintrag erwartet</numerusform>
            <numerusform>Liste mit %n Einträgen erwartet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected a list of %1 to %n item(s)</source>
        <translation>
            <numerusform>Liste mit %1 bis %n Eintrag erwartet</numerusform>
            <numerusform>Liste mit %1 bis %n Einträgen erwartet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected at most %n key(s)</source>
        <translation>
            <numerusform>höchstens %n Schlüssel erwartet</numerusform>
            <numerusform>höchstens %n Schlüssel erwartet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a file has at most %n (list or object|lists and objects)</source>
        <translation>
            <numerusform>eine Datei hat höchstens %n Liste oder Objekt</numerusform>
            <numerusform>eine Datei hat höchstens %n Listen und Objekte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a file has at most %n value(s)</source>
        <translation>
            <numerusform>eine Datei hat höchstens %n Wert</numerusform>
            <numerusform>eine Datei hat höchstens %n Werte</numerusform>
        </translation>
    </message>
    <message>
        <source>A rotary encoder: A,B[,steps=2][,plain], auto, or none</source>
        <translation>Ein Drehgeber: A,B[,steps=2][,plain], auto oder none</translation>
    </message>
    <message>
        <source>[PIN=]EVENT[,long=EVENT][,repeat], or none; repeatable</source>
        <translation>[PIN=]EVENT[,long=EVENT][,repeat] oder none; wiederholbar</translation>
    </message>
    <message>
        <source>Capture: the sampling period, where the file does not state it</source>
        <translation>Mitschnitt: die Abtastperiode, falls die Datei sie nicht angibt</translation>
    </message>
    <message>
        <source>--verify does not go with --play, --watch or --stdin</source>
        <translation>--verify passt nicht zu --play, --watch oder --stdin</translation>
    </message>
    <message>
        <source>Stays, and runs the design on the board&apos;s knob and buttons</source>
        <translation>Läuft weiter und lässt das Design mit Drehknopf und Tastern des Boards bedienen</translation>
    </message>
    <message>
        <source>this system has no font to write a PDF in. Install one, such as DejaVu Sans</source>
        <translation>dieses System hat keine Schrift für ein PDF. Installieren Sie eine, etwa DejaVu Sans</translation>
    </message>
    <message>
        <source>Plays a stream listing or a capture (VCD, .sr or CSV) on the emulator.</source>
        <translation>Spielt ein Stream-Listing oder einen Mitschnitt (VCD, .sr oder CSV) im Emulator ab.</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2, not &quot;%3&quot;</source>
        <translation>Zahl von %1 bis %2 erwartet, nicht „%3“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no pin, and the hardware has no buttons</source>
        <translation>„%1“ ist kein Pin, und die Hardware hat keine Taster</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no pin, and the buttons are %2</source>
        <translation>„%1“ ist kein Pin, und die Taster sind %2</translation>
    </message>
    <message>
        <source>%1 leads to the panel</source>
        <translation>%1 führt zum Display</translation>
    </message>
    <message>
        <source>the hardware has no encoder. Name its pins with --encoder</source>
        <translation>die Hardware hat keinen Drehgeber. Nennen Sie seine Pins mit --encoder</translation>
    </message>
    <message>
        <source>expected press BUTTON [MS], turn DETENTS [MS] or wait MS</source>
        <translation>press BUTTON [MS], turn DETENTS [MS] oder wait MS erwartet</translation>
    </message>
    <message>
        <source>only an ATmega328P or 2560 is simulated, which &quot;%1&quot; lacks. Give --board uno</source>
        <translation>simuliert wird nur ein ATmega328P oder 2560, und „%1“ hat keinen. Geben Sie --board uno an</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no bundled bridge. Build the bridge&apos;s sketch for it, and give that as --firmware</source>
        <translation>für „%1“ liegt keine Bridge bei. Bauen Sie den Bridge-Sketch dafür, und geben Sie ihn mit --firmware an</translation>
    </message>
    <message>
        <source>Presses and turns as this file&apos;s lines say, also those added later</source>
        <translation>Drückt und dreht, wie es die Zeilen dieser Datei sagen, auch später angefügte</translation>
    </message>
    <message>
        <source>How long a contact chatters; 2000 unless told</source>
        <translation>Wie lange ein Kontakt prellt; standardmäßig 2000</translation>
    </message>
    <message>
        <source>Captures and stream listings (*.vcd *.sr *.csv *.stream *.txt);;All files (*)</source>
        <translation>Mitschnitte und Stream-Listings (*.vcd *.sr *.csv *.stream *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source> ns</source>
        <translation> ns</translation>
    </message>
    <message>
        <source>Sampling period</source>
        <translation>Abtastperiode</translation>
    </message>
    <message>
        <source>Quirks</source>
        <translation>Eigenheiten</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>The sampling period, and other readings of the datasheets; the same as --sampling and --quirk</source>
        <translation>Die Abtastperiode und andere Lesarten der Datenblätter; dasselbe wie --sampling und --quirk</translation>
    </message>
    <message>
        <source>More &gt; Quirks</source>
        <translation>Mehr &gt; Eigenheiten</translation>
    </message>
    <message>
        <source>More &gt; Sampling period</source>
        <translation>Mehr &gt; Abtastperiode</translation>
    </message>
    <message>
        <source>More (%1)</source>
        <translation>Mehr (%1)</translation>
    </message>
    <message>
        <source>Fonts (*.bdf)</source>
        <translation>Schriften (*.bdf)</translation>
    </message>
    <message>
        <source>Captures (*.vcd *.sr *.csv)</source>
        <translation>Mitschnitte (*.vcd *.sr *.csv)</translation>
    </message>
    <message>
        <source>Glyphs in code or a font</source>
        <translation>Glyphen in Code oder Schrift</translation>
    </message>
    <message>
        <source>Screens in text or a sketch</source>
        <translation>Ansichten in Text oder Sketch</translation>
    </message>
    <message>
        <source>5  Controls</source>
        <translation>5  Bedienung</translation>
    </message>
    <message>
        <source>Turn clockwise</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>Turn anticlockwise</source>
        <translation>Nach links drehen</translation>
    </message>
    <message>
        <source>Press %1: %2</source>
        <translation>%1 drücken: %2</translation>
    </message>
    <message>
        <source>Hold %1: %2</source>
        <translation>%1 halten: %2</translation>
    </message>
    <message>
        <source>To work the design from the board, add a knob or buttons in step 2.</source>
        <translation>Um das Design vom Board aus zu bedienen, ergänzen Sie in Schritt 2 einen Drehknopf oder Taster.</translation>
    </message>
    <message>
        <source>Flash the bridge again in step 1, so that it reads the controls.</source>
        <translation>Flashen Sie die Bridge in Schritt 1 neu, damit sie die Bedienelemente liest.</translation>
    </message>
    <message>
        <source>Every control answers.</source>
        <translation>Jedes Bedienelement antwortet.</translation>
    </message>
    <message>
        <source>Try each control.</source>
        <translation>Probieren Sie jedes Bedienelement aus.</translation>
    </message>
    <message>
        <source>If the knob counts the wrong way, exchange A and B. If a click does not count once, change its steps.</source>
        <translation>Zählt der Drehknopf verkehrt herum, tauschen Sie A und B. Zählt eine Rastung nicht genau einmal, ändern Sie seine Schritte.</translation>
    </message>
    <message>
        <source>Controls report</source>
        <translation>Bericht der Bedienelemente</translation>
    </message>
    <message>
        <source>Change Board</source>
        <translation>Board ändern</translation>
    </message>
    <message>
        <source>without /RES, a %1 on a 4-bit bus stays out of step if its host restarts in mid-byte</source>
        <translation>ohne /RES bleibt ein %1 am 4-Bit-Bus aus dem Takt, wenn sein Host mitten in einem Byte neu startet</translation>
    </message>
    <message>
        <source>the design&apos;s setting &quot;Look-alike letters&quot; swaps such letters by itself, and then the screen needs %1 (&quot;lookAlikes&quot;: true in the file, or import --look-alikes)</source>
        <translation>die Einstellung „Ähnliche Buchstaben“ des Designs tauscht solche Buchstaben von selbst, und dann braucht die Ansicht %1 (&quot;lookAlikes&quot;: true in der Datei, oder import --look-alikes)</translation>
    </message>
    <message>
        <source>a button: %1</source>
        <translation>ein Taster: %1</translation>
    </message>
    <message>
        <source>smooth dot scroll moves to the left, and Hebrew to the right</source>
        <translation>punktweises Scrollen läuft nach links, Hebräisch aber nach rechts</translation>
    </message>
    <message>
        <source>Greek letters</source>
        <translation>griechische Buchstaben</translation>
    </message>
    <message>
        <source>Cyrillic letters</source>
        <translation>kyrillische Buchstaben</translation>
    </message>
    <message>
        <source>Hebrew letters</source>
        <translation>hebräische Buchstaben</translation>
    </message>
    <message>
        <source>Japanese katakana</source>
        <translation>japanische Katakana</translation>
    </message>
    <message>
        <source>Japanese hiragana</source>
        <translation>japanische Hiragana</translation>
    </message>
    <message>
        <source>Chinese characters (kanji)</source>
        <translation>chinesische Schriftzeichen (Kanji)</translation>
    </message>
    <message>
        <source>Korean Hangul</source>
        <translation>koreanische Hangul-Zeichen</translation>
    </message>
    <message>
        <source>the Arabic script</source>
        <translation>arabische Schriftzeichen</translation>
    </message>
    <message>
        <source>the Armenian script</source>
        <translation>armenische Schriftzeichen</translation>
    </message>
    <message>
        <source>the Georgian script</source>
        <translation>georgische Schriftzeichen</translation>
    </message>
    <message>
        <source>the Devanagari script</source>
        <translation>Devanagari-Zeichen</translation>
    </message>
    <message>
        <source>the Bengali script</source>
        <translation>bengalische Schriftzeichen</translation>
    </message>
    <message>
        <source>the Tamil script</source>
        <translation>tamilische Schriftzeichen</translation>
    </message>
    <message>
        <source>the Thai script</source>
        <translation>thailändische Schriftzeichen</translation>
    </message>
    <message>
        <source>the Ethiopic script</source>
        <translation>äthiopische Schriftzeichen</translation>
    </message>
    <message>
        <source>the script of %1</source>
        <translation>Schriftzeichen wie %1</translation>
    </message>
    <message>
        <source>%1 are neither in the font table %2 nor among their variable&apos;s characters, so %3 show as ?</source>
        <translation>%1 stehen weder in der Zeichentabelle %2 noch unter den Zeichen ihrer Variablen, daher erscheinen %3 als ?</translation>
    </message>
    <message>
        <source>look-alike letters save slots here: %1</source>
        <translation>ähnliche Buchstaben sparen hier Slots: %1</translation>
    </message>
    <message>
        <source>Look-alike letters</source>
        <translation>Ähnliche Buchstaben</translation>
    </message>
    <message>
        <source>Where the slots run out, a letter shows as the ROM&apos;s capital, or without its accent.</source>
        <translation>Wo die Slots ausgehen, erscheint ein Buchstabe als Großbuchstabe des ROM oder ohne seinen Akzent.</translation>
    </message>
    <message>
        <source>address (RS, R/W) setup: the lines change while the strobe is active</source>
        <translation>Vorlaufzeit der Adresse (RS, R/W): Die Leitungen wechseln, während der Strobe aktiv ist</translation>
    </message>
    <message>
        <source>E was high when the recording began, or before the host drove its pins; its fall is not taken for a write</source>
        <translation>E war high, als die Aufzeichnung begann oder bevor der Host seine Pins trieb; die fallende Flanke gilt nicht als Schreibzugriff</translation>
    </message>
    <message>
        <source>the picture depends on a point that the sources leave open</source>
        <translation>das Bild hängt von einem Punkt ab, den die Quellen offenlassen</translation>
    </message>
    <message>
        <source>; this limit is assumed, not taken from a datasheet</source>
        <translation>; diese Grenze ist angenommen und stammt aus keinem Datenblatt</translation>
    </message>
    <message>
        <source>; the sources differ, and this is the longer time</source>
        <translation>; die Quellen weichen ab, und dies ist die längere Zeit</translation>
    </message>
    <message>
        <source>; counted from the start of the recording. If the panel was powered before that, say so with --powered</source>
        <translation>; gezählt ab Beginn der Aufzeichnung. War das Display schon vorher versorgt, geben Sie --powered an</translation>
    </message>
    <message>
        <source>whether Clear undoes a shift and sets the address to 0, as Home does</source>
        <translation>ob Clear wie Home eine Verschiebung aufhebt und die Adresse auf 0 setzt</translation>
    </message>
    <message>
        <source>whether a line has 64 cells or 40</source>
        <translation>ob eine Zeile 64 oder 40 Zellen hat</translation>
    </message>
    <message>
        <source>where the address goes after the end of a line</source>
        <translation>wohin die Adresse nach dem Ende einer Zeile geht</translation>
    </message>
    <message>
        <source>whether the codes 08 to 0F repeat the custom glyphs</source>
        <translation>ob die Codes 08 bis 0F die eigenen Glyphen wiederholen</translation>
    </message>
    <message>
        <source>%1. --quirk %2 shows the other reading</source>
        <translation>%1. --quirk %2 zeigt die andere Lesart</translation>
    </message>
    <message>
        <source>%1 on the bus %2, at %3 V. The board&apos;s pins are those of the %4.</source>
        <translation>%1 am Bus %2, mit %3 V. Die Pins des Boards gelten für: %4.</translation>
    </message>
    <message>
        <source>the design is wired for the %1, not for an Uno</source>
        <translation>das Design ist für %1 verdrahtet, nicht für einen Uno</translation>
    </message>
    <message>
        <source>%1 takes a width, a height and two offsets, of %2 at most</source>
        <translation>%1 braucht eine Breite, eine Höhe und zwei Versätze, jeweils höchstens %2</translation>
    </message>
    <message>
        <source>the file is cut short inside this character</source>
        <translation>die Datei bricht mitten in diesem Zeichen ab</translation>
    </message>
    <message>
        <source>this font has shades of grey, and a dot is lit or dark</source>
        <translation>diese Schrift hat Graustufen, ein Punkt ist aber hell oder dunkel</translation>
    </message>
    <message numerus="yes">
        <source>a font may have %n character(s) at most</source>
        <translation>
            <numerusform>eine Schrift darf höchstens %n Zeichen haben</numerusform>
            <numerusform>eine Schrift darf höchstens %n Zeichen haben</numerusform>
        </translation>
    </message>
    <message>
        <source>the character before this line has no ENDCHAR</source>
        <translation>dem Zeichen vor dieser Zeile fehlt ENDCHAR</translation>
    </message>
    <message>
        <source>BBX gives this character a height of %1, and its BITMAP one of %2</source>
        <translation>BBX gibt diesem Zeichen die Höhe %1, seine BITMAP aber %2</translation>
    </message>
    <message>
        <source>this character has no BBX</source>
        <translation>diesem Zeichen fehlt BBX</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no row of this BITMAP in hexadecimal</source>
        <translation>„%1“ ist keine hexadezimale Zeile dieser BITMAP</translation>
    </message>
    <message numerus="yes">
        <source>skipped %n character(s) of more than 5x8 dots: %1</source>
        <translation>
            <numerusform>%n Zeichen mit mehr als 5x8 Punkten übersprungen: %1</numerusform>
            <numerusform>%n Zeichen mit mehr als 5x8 Punkten übersprungen: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>moved %n character(s) to fit the cell: %1</source>
        <translation>
            <numerusform>%n Zeichen in die Zelle verschoben: %1</numerusform>
            <numerusform>%n Zeichen in die Zelle verschoben: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the channels are named after the analyser&apos;s probes, and the traffic makes no sense with %1. Say which probe is on each of %2 with --signal</source>
        <translation>die Kanäle heißen nach den Eingängen des Analysators, und mit %1 ergibt der Busverkehr keinen Sinn. Geben Sie mit --signal an, welcher Eingang an %2 liegt</translation>
    </message>
    <message>
        <source>the channels are named after the analyser&apos;s probes, so %1 is a guess. If they were wired otherwise, say so with --signal</source>
        <translation>die Kanäle heißen nach den Eingängen des Analysators, %1 ist also geraten. Waren sie anders angeschlossen, geben Sie das mit --signal an</translation>
    </message>
    <message>
        <source>this table holds what a protocol analyser decoded; export the channels&apos; raw data instead</source>
        <translation>diese Tabelle enthält, was ein Protokollanalysator dekodiert hat; exportieren Sie stattdessen die Rohdaten der Kanäle</translation>
    </message>
    <message numerus="yes">
        <source>the table has no row of samples in its first %n line(s)</source>
        <translation>
            <numerusform>die Tabelle hat bis Zeile %n keine Zeile mit Abtastwerten</numerusform>
            <numerusform>die Tabelle hat bis Zeile %n keine Zeile mit Abtastwerten</numerusform>
        </translation>
    </message>
    <message>
        <source>this line has more than %1 KiB</source>
        <translation>diese Zeile hat mehr als %1 KiB</translation>
    </message>
    <message>
        <source>the table has several columns of times; export the digital channels alone, with one</source>
        <translation>die Tabelle hat mehrere Zeitspalten; exportieren Sie nur die digitalen Kanäle, mit einer</translation>
    </message>
    <message>
        <source>the column of times has no unit; title it &quot;Time [s]&quot;, &quot;Time [us]&quot; or the like</source>
        <translation>die Zeitspalte hat keine Einheit; nennen Sie sie &quot;Time [s]&quot;, &quot;Time [us]&quot; oder ähnlich</translation>
    </message>
    <message>
        <source>no column holds the levels 0 and 1, and analogue channels are not read</source>
        <translation>keine Spalte enthält die Pegel 0 und 1, und analoge Kanäle werden nicht gelesen</translation>
    </message>
    <message>
        <source>time runs backwards</source>
        <translation>die Zeit läuft rückwärts</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time</source>
        <translation>„%1“ ist keine Zeit</translation>
    </message>
    <message>
        <source>this row has no cell under %1; is the file cut short?</source>
        <translation>diese Zeile hat keine Zelle unter %1; bricht die Datei ab?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under %2 is no level; expected 0 or 1</source>
        <translation>„%1“ unter %2 ist kein Pegel; 0 oder 1 erwartet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>the capture states neither times nor a sample rate; give the nanoseconds from one sample to the next with --sampling</source>
        <translation>der Mitschnitt nennt weder Zeiten noch eine Abtastrate; geben Sie die Nanosekunden zwischen zwei Abtastungen mit --sampling an</translation>
    </message>
    <message>
        <source>the archive is damaged or cut short (%1)</source>
        <translation>das Archiv ist beschädigt oder unvollständig (%1)</translation>
    </message>
    <message>
        <source>it cannot be unpacked (%1)</source>
        <translation>es lässt sich nicht entpacken (%1)</translation>
    </message>
    <message>
        <source>it does not have the size that the archive states</source>
        <translation>es hat nicht die Größe, die das Archiv angibt</translation>
    </message>
    <message>
        <source>it is larger than %1 KiB</source>
        <translation>es ist größer als %1 KiB</translation>
    </message>
    <message>
        <source>a sigrok session may have %1 MiB; export it as VCD, which may have any size</source>
        <translation>eine sigrok-Sitzung darf %1 MiB haben; exportieren Sie sie als VCD, das beliebig groß sein darf</translation>
    </message>
    <message>
        <source>this archive is no sigrok session. From another analyser&apos;s program, export the capture as CSV or VCD</source>
        <translation>dieses Archiv ist keine sigrok-Sitzung. Exportieren Sie den Mitschnitt aus dem Programm eines anderen Analysators als CSV oder VCD</translation>
    </message>
    <message>
        <source>this sigrok session is of version %1, and only those up to %2 are known; export it as VCD</source>
        <translation>diese sigrok-Sitzung hat die Version %1, bekannt sind nur die bis %2; exportieren Sie sie als VCD</translation>
    </message>
    <message>
        <source>the session has no logic channels, and analogue ones are not read</source>
        <translation>die Sitzung hat keine Logikkanäle, und analoge werden nicht gelesen</translation>
    </message>
    <message>
        <source>expected a unitsize from 1 to %1</source>
        <translation>unitsize von 1 bis %1 erwartet</translation>
    </message>
    <message>
        <source>the session lacks the part %1-%2 of its samples</source>
        <translation>der Sitzung fehlt der Teil %1-%2 ihrer Abtastwerte</translation>
    </message>
    <message>
        <source>the session has no samples</source>
        <translation>die Sitzung hat keine Abtastwerte</translation>
    </message>
    <message>
        <source>the session unpacks to more than %1 GiB; save a part of it, or export it as VCD</source>
        <translation>die Sitzung ist entpackt größer als %1 GiB; speichern Sie einen Teil davon, oder exportieren Sie sie als VCD</translation>
    </message>
    <message>
        <source>the sample rate is too low for so many samples</source>
        <translation>die Abtastrate ist für so viele Abtastwerte zu niedrig</translation>
    </message>
    <message>
        <source>the traffic shows a backpack with another pin map, so it was read with --pins %1</source>
        <translation>der Busverkehr zeigt ein Backpack mit anderer Pinbelegung, er wurde daher mit --pins %1 gelesen</translation>
    </message>
    <message>
        <source>the traffic makes more sense with another pin map of the backpack: --pins %1</source>
        <translation>der Busverkehr ergibt mit einer anderen Pinbelegung des Backpacks mehr Sinn: --pins %1</translation>
    </message>
    <message>
        <source>this is no capture (VCD, sigrok&apos;s .sr, or CSV of levels), and no stream listing: %1</source>
        <translation>dies ist weder ein Mitschnitt (VCD, .sr von sigrok oder CSV mit Pegeln) noch ein Stream-Listing: %1</translation>
    </message>
    <message>
        <source>the module has no more rows, so another screen starts here</source>
        <translation>das Modul hat keine weiteren Zeilen, daher beginnt hier eine neue Ansicht</translation>
    </message>
    <message>
        <source>skipped a screen: %1</source>
        <translation>eine Ansicht übersprungen: %1</translation>
    </message>
    <message numerus="yes">
        <source>this screen has %n row(s), and the %1 has %2</source>
        <translation>
            <numerusform>diese Ansicht hat %n Zeile, %1 hat aber %2</numerusform>
            <numerusform>diese Ansicht hat %n Zeilen, %1 hat aber %2</numerusform>
        </translation>
    </message>
    <message>
        <source>the screens are those of the first branch of each #if</source>
        <translation>die Ansichten stammen aus dem ersten Zweig jedes #if</translation>
    </message>
    <message>
        <source>%1() is not followed, so the text stands as it was printed</source>
        <translation>%1() wird nicht nachvollzogen, der Text steht also, wie er ausgegeben wurde</translation>
    </message>
    <message>
        <source>the position &quot;%1&quot; is known only when the sketch runs; it is taken to be %2</source>
        <translation>die Position „%1“ ist erst zur Laufzeit des Sketches bekannt; angenommen wird %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is known only when the sketch runs; its place is left blank, at a guessed width</source>
        <translation>„%1“ ist erst zur Laufzeit des Sketches bekannt; sein Platz bleibt leer, in geschätzter Breite</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is known only when the sketch runs; its first choice is shown</source>
        <translation>„%1“ ist erst zur Laufzeit des Sketches bekannt; gezeigt wird die erste Möglichkeit</translation>
    </message>
    <message>
        <source>println() also sends a line end, which a panel shows as two stray characters; they are left out</source>
        <translation>println() sendet auch ein Zeilenende, das ein Display als zwei fremde Zeichen zeigt; sie werden weggelassen</translation>
    </message>
    <message>
        <source>%1 goes beyond the module&apos;s cells, and is cut off</source>
        <translation>%1 reicht über die Zellen des Moduls hinaus und wird abgeschnitten</translation>
    </message>
    <message>
        <source>what createChar(%1) loads is known only when the sketch runs</source>
        <translation>was createChar(%1) lädt, ist erst zur Laufzeit des Sketches bekannt</translation>
    </message>
    <message>
        <source>no glyph is known for slot %1, so its cell is left blank</source>
        <translation>für Slot %1 ist keine Glyphe bekannt, seine Zelle bleibt daher leer</translation>
    </message>
    <message>
        <source>the sketch is too long to follow to its end, so screens may be missing</source>
        <translation>der Sketch ist zu lang, um ihm bis zum Ende zu folgen; es können Ansichten fehlen</translation>
    </message>
    <message numerus="yes">
        <source>this loop is followed for %n pass(|es) only</source>
        <translation>
            <numerusform>diese Schleife wird nur für %n Durchlauf verfolgt</numerusform>
            <numerusform>diese Schleife wird nur für %n Durchläufe verfolgt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n number(s), taken for a command, a slot or an end mark</source>
        <translation>
            <numerusform>%n Zahl weggelassen, als Befehl, Slot oder Endmarke gedeutet</numerusform>
            <numerusform>%n Zahlen weggelassen, als Befehl, Slot oder Endmarke gedeutet</numerusform>
        </translation>
    </message>
    <message>
        <source>it has dots to the left of the five that a panel shows</source>
        <translation>sie hat Punkte links von den fünf, die ein Display zeigt</translation>
    </message>
    <message>
        <source>this is a guess from its looks, since nothing here loads it as a glyph</source>
        <translation>dies ist nach dem Aussehen geraten, da nichts hier es als Glyphe lädt</translation>
    </message>
    <message>
        <source>the controls need a reflash: this bridge is too old to read them. Flash the bridge firmware that came with this program</source>
        <translation>die Bedienelemente erfordern neues Flashen: Diese Bridge ist zu alt, um sie zu lesen. Flashen Sie die Bridge-Firmware, die diesem Programm beiliegt</translation>
    </message>
    <message>
        <source>%1 of the %2 carries the serial link</source>
        <translation>%1 von %2 führt die serielle Verbindung</translation>
    </message>
    <message>
        <source>%1 of the %2 leads to its flash memory, and the board stops if it is used</source>
        <translation>%1 von %2 führt zum Flash-Speicher, und das Board bleibt stehen, wenn er benutzt wird</translation>
    </message>
    <message>
        <source>%1 of the %2 is an analogue input only</source>
        <translation>%1 von %2 ist nur ein Analogeingang</translation>
    </message>
    <message>
        <source>%1 of the %2 is used on the board, and is not on its headers</source>
        <translation>%1 von %2 wird auf dem Board benutzt und liegt nicht an den Stiftleisten</translation>
    </message>
    <message>
        <source>%1 of the %2 cannot be used, since the bridge takes 14 to 19 for A0 to A5</source>
        <translation>%1 von %2 ist nicht verwendbar, da die Bridge 14 bis 19 als A0 bis A5 versteht</translation>
    </message>
    <message>
        <source>the %1 has no pin &quot;%2&quot;</source>
        <translation>%1 hat keinen Pin „%2“</translation>
    </message>
    <message>
        <source>%1; expected a pin among %2</source>
        <translation>%1; erwartet wird ein Pin aus %2</translation>
    </message>
    <message>
        <source>there is no board &quot;%1&quot;; there are %2</source>
        <translation>es gibt kein Board „%1“; vorhanden sind %2</translation>
    </message>
    <message>
        <source>%1 V board</source>
        <translation>%1-V-Board</translation>
    </message>
    <message>
        <source>Another board with an Uno&apos;s pins, %1 V</source>
        <translation>Anderes Board mit Uno-Pins, %1 V</translation>
    </message>
    <message>
        <source>%1, old boot loader</source>
        <translation>%1, alter Bootloader</translation>
    </message>
    <message>
        <source>%1 drives the board&apos;s LED, which overcomes a pull-up, and a switch would short it. Choose another pin</source>
        <translation>%1 treibt die LED des Boards, die einen Pull-up überstimmt, und ein Schalter würde ihn kurzschließen. Wählen Sie einen anderen Pin</translation>
    </message>
    <message>
        <source>%1 must be low while the board starts, so it cannot have a switch&apos;s pull-up</source>
        <translation>%1 muss beim Start des Boards low sein und darf daher keinen Pull-up eines Schalters haben</translation>
    </message>
    <message>
        <source>%1 must be high while the board starts, and an encoder can rest closed</source>
        <translation>%1 muss beim Start des Boards high sein, ein Drehgeber kann aber geschlossen stehen bleiben</translation>
    </message>
    <message>
        <source>the %1 has no spare pin left. Choose a bus with fewer lines, or fewer controls</source>
        <translation>%1 hat keinen freien Pin mehr. Wählen Sie einen Bus mit weniger Leitungen oder weniger Bedienelemente</translation>
    </message>
    <message>
        <source>button %1</source>
        <translation>Taster %1</translation>
    </message>
    <message numerus="yes">
        <source>there can be at most %n button(s)</source>
        <translation>
            <numerusform>es kann höchstens %n Taster geben</numerusform>
            <numerusform>es kann höchstens %n Taster geben</numerusform>
        </translation>
    </message>
    <message>
        <source>encoder</source>
        <translation>Drehgeber</translation>
    </message>
    <message>
        <source>a detent has 2 or 4 steps</source>
        <translation>eine Rastung hat 2 oder 4 Schritte</translation>
    </message>
    <message>
        <source>it needs an event, such as ok</source>
        <translation>er braucht ein Ereignis, etwa ok</translation>
    </message>
    <message>
        <source>a button that is held can repeat, or be a long press, but not both</source>
        <translation>ein gehaltener Taster kann wiederholen oder ein langer Druck sein, aber nicht beides</translation>
    </message>
    <message>
        <source>encoder A</source>
        <translation>Drehgeber A</translation>
    </message>
    <message>
        <source>encoder B</source>
        <translation>Drehgeber B</translation>
    </message>
    <message>
        <source>expected PIN=EVENT, then perhaps long=EVENT or repeat, as in A2=ok,long=back</source>
        <translation>PIN=EVENT erwartet, danach eventuell long=EVENT oder repeat, wie in A2=ok,long=back</translation>
    </message>
    <message>
        <source>expected two pins or auto, then perhaps steps=N and plain, as in A2,A3,steps=2</source>
        <translation>zwei Pins oder auto erwartet, danach eventuell steps=N und plain, wie in A2,A3,steps=2</translation>
    </message>
    <message>
        <source>an %1 has one fixed ROM, and the hardware settings say that it is %2, not %3</source>
        <translation>ein %1 hat ein festes ROM, und laut Hardware-Einstellungen ist es %2, nicht %3</translation>
    </message>
    <message>
        <source>the ROM of this %1 is drawn with the dots of a near relative, %2; some shapes, and the rarer codes, may differ on the panel</source>
        <translation>das ROM dieses %1 wird mit den Punkten eines nahen Verwandten gezeichnet, %2; manche Formen und die selteneren Codes können auf dem Display abweichen</translation>
    </message>
    <message>
        <source>. For a module with an I2C backpack, write &quot;pcf8574&quot;. Controllers with a serial bus of their own, such as the ST7032 and the AiP31068, are not supported</source>
        <translation>. Für ein Modul mit I2C-Backpack schreiben Sie &quot;pcf8574&quot;. Controller mit eigenem seriellen Bus, etwa der ST7032 und der AiP31068, werden nicht unterstützt</translation>
    </message>
    <message>
        <source>the %1 is not supported, nor are its kin with a serial bus of their own, such as the ST7032 and the AiP31068; supported: %2</source>
        <translation>der %1 wird nicht unterstützt, ebenso wenig seine Verwandten mit eigenem seriellen Bus, etwa der ST7032 und der AiP31068; unterstützt: %2</translation>
    </message>
    <message numerus="yes">
        <source>one controller drives at most %n cell(s), and this module has %1. Modules with two controllers, such as the 40x4 with its two E lines, are not supported</source>
        <translation>
            <numerusform>ein Controller treibt höchstens %n Zelle, dieses Modul hat aber %1. Module mit zwei Controllern, etwa 40x4 mit zwei E-Leitungen, werden nicht unterstützt</numerusform>
            <numerusform>ein Controller treibt höchstens %n Zellen, dieses Modul hat aber %1. Module mit zwei Controllern, etwa 40x4 mit zwei E-Leitungen, werden nicht unterstützt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>on a %1 with %n line(s), row %2 starts at %3</source>
        <translation>
            <numerusform>bei einem %1 mit %n Zeile beginnt Zeile %2 bei %3</numerusform>
            <numerusform>bei einem %1 mit %n Zeilen beginnt Zeile %2 bei %3</numerusform>
        </translation>
    </message>
    <message>
        <source>a %1 module has no split row</source>
        <translation>ein %1-Modul hat keine geteilte Zeile</translation>
    </message>
    <message>
        <source>the %1 has too few pins for the bus %2; it has enough for %3</source>
        <translation>%1 hat zu wenige Pins für den Bus %2; sie reichen für %3</translation>
    </message>
    <message>
        <source>%1 is an input only, and cannot drive %2</source>
        <translation>%1 ist nur ein Eingang und kann %2 nicht treiben</translation>
    </message>
    <message>
        <source>%1 must be low while the board starts, and the panel or its resistor may pull %2 high</source>
        <translation>%1 muss beim Start des Boards low sein, das Display oder sein Widerstand kann %2 aber auf high ziehen</translation>
    </message>
    <message>
        <source>%1 must be high while the board starts, and %2 is pulled low</source>
        <translation>%1 muss beim Start des Boards high sein, %2 wird aber auf low gezogen</translation>
    </message>
    <message>
        <source>the firmware calls I2C address %1, but the panel is on the %2 bus; if the traffic is for the panel, give --bus pcf8574 or --bus i2c</source>
        <translation>die Firmware ruft die I2C-Adresse %1, das Display hängt aber am Bus %2; gilt der Busverkehr dem Display, geben Sie --bus pcf8574 oder --bus i2c an</translation>
    </message>
    <message>
        <source>the I2C unit is on, as after Wire.begin(), but has sent nothing; while it is on, the firmware cannot move %1 and %2 itself</source>
        <translation>die I2C-Einheit ist an, wie nach Wire.begin(), hat aber nichts gesendet; solange sie an ist, kann die Firmware %1 und %2 nicht selbst schalten</translation>
    </message>
    <message>
        <source>the firmware uses the I2C unit, but the panel is on other pins; give --pins sda=%1,scl=%2</source>
        <translation>die Firmware nutzt die I2C-Einheit, das Display hängt aber an anderen Pins; geben Sie --pins sda=%1,scl=%2 an</translation>
    </message>
    <message>
        <source>the firmware calls I2C address %1, but the panel is at 0x%2; see --address</source>
        <translation>die Firmware ruft die I2C-Adresse %1, das Display hat aber 0x%2; siehe --address</translation>
    </message>
    <message>
        <source>the firmware uses the SPI unit, but the panel is on the %1 bus; if the traffic is for the panel, give --bus spi</source>
        <translation>die Firmware nutzt die SPI-Einheit, das Display hängt aber am Bus %1; gilt der Busverkehr dem Display, geben Sie --bus spi an</translation>
    </message>
    <message>
        <source>the firmware uses the SPI unit, but the panel is on other pins; give --pins scl=%1,sdi=%2 and the pin of cs</source>
        <translation>die Firmware nutzt die SPI-Einheit, das Display hängt aber an anderen Pins; geben Sie --pins scl=%1,sdi=%2 und den Pin von cs an</translation>
    </message>
    <message>
        <source>the firmware has driven no pin</source>
        <translation>die Firmware hat keinen Pin getrieben</translation>
    </message>
    <message>
        <source>the firmware has driven %1, but never the panel&apos;s %2; give its wiring with --bus and --pins</source>
        <translation>die Firmware hat %1 getrieben, aber nie %2 des Displays; geben Sie die Verdrahtung mit --bus und --pins an</translation>
    </message>
    <message>
        <source>%1; see --address</source>
        <translation>%1; siehe --address</translation>
    </message>
    <message>
        <source>no instruction has reached it; check --module, --bus and --pins</source>
        <translation>kein Befehl hat es erreicht; prüfen Sie --module, --bus und --pins</translation>
    </message>
    <message>
        <source>instructions have reached it, but the display is off; if the firmware switches it on, check --module and --pins</source>
        <translation>Befehle haben es erreicht, aber die Anzeige ist aus; schaltet die Firmware sie ein, prüfen Sie --module und --pins</translation>
    </message>
    <message>
        <source>the display is on, but no character is in view</source>
        <translation>die Anzeige ist an, aber kein Zeichen ist zu sehen</translation>
    </message>
    <message>
        <source>the panel is blank: %1</source>
        <translation>das Display ist leer: %1</translation>
    </message>
    <message>
        <source>the Wire library</source>
        <translation>die Wire-Bibliothek</translation>
    </message>
    <message>
        <source>an I2C or SPI unit cannot drive the %1 bus</source>
        <translation>eine I2C- oder SPI-Einheit kann den Bus %1 nicht treiben</translation>
    </message>
    <message>
        <source>the %1 takes words of ten bits, which the SPI library cannot send</source>
        <translation>der %1 erwartet Wörter mit zehn Bit, die die SPI-Bibliothek nicht senden kann</translation>
    </message>
    <message>
        <source>the sketch sends on the pins of the board&apos;s own unit, but the design has the panel on %1 and %2</source>
        <translation>der Sketch sendet an den Pins der Einheit des Boards, das Design hat das Display aber an %1 und %2</translation>
    </message>
    <message>
        <source>the controls</source>
        <translation>die Bedienelemente</translation>
    </message>
    <message>
        <source>saving the settings</source>
        <translation>das Speichern der Einstellungen</translation>
    </message>
    <message>
        <source>the Arduino IDE does not take &quot;%1&quot; as a sketch&apos;s name; export to a folder such as &quot;%2&quot;</source>
        <translation>die Arduino-IDE nimmt „%1“ nicht als Namen eines Sketches; exportieren Sie in einen Ordner wie „%2“</translation>
    </message>
    <message>
        <source>Hardware I2C or SPI</source>
        <translation>Hardware-I2C oder -SPI</translation>
    </message>
    <message>
        <source>Sends through an I2C or SPI unit: in C with one function of yours, in a sketch with Wire or SPI</source>
        <translation>Sendet über eine I2C- oder SPI-Einheit: in C mit einer Funktion von Ihnen, in einem Sketch mit Wire oder SPI</translation>
    </message>
    <message>
        <source>%1: the design that was here is kept as %2; to add to a design rather than replace it, use --into %1</source>
        <translation>%1: Das bisherige Design bleibt als %2 erhalten; um ein Design zu ergänzen, statt es zu ersetzen, verwenden Sie --into %1</translation>
    </message>
    <message>
        <source>--language takes a code such as de or pt-BR, not &quot;%1&quot;</source>
        <translation>--language erwartet einen Code wie de oder pt-BR, nicht „%1“</translation>
    </message>
    <message>
        <source>no language is named, so this is a template; name one with --language</source>
        <translation>keine Sprache genannt, daher ist dies eine Vorlage; nennen Sie eine mit --language</translation>
    </message>
    <message>
        <source>--%1 goes only with the format %2</source>
        <translation>--%1 passt nur zum Format %2</translation>
    </message>
    <message>
        <source>Lets the ROM&apos;s capitals and plain letters stand in where slots run out</source>
        <translation>Lässt Großbuchstaben und einfache Buchstaben des ROM einspringen, wo die Slots ausgehen</translation>
    </message>
    <message>
        <source>Writes the texts for translators, as CSV or gettext PO.</source>
        <translation>Schreibt die Texte für Übersetzer, als CSV oder gettext-PO.</translation>
    </message>
    <message>
        <source>csv, po, or pot for a template; the suffix of -o unless told</source>
        <translation>csv, po oder pot für eine Vorlage; standardmäßig die Endung von -o</translation>
    </message>
    <message>
        <source>Of a po file; taken from a name such as de.po unless told</source>
        <translation>Einer po-Datei; standardmäßig aus einem Namen wie de.po</translation>
    </message>
    <message>
        <source>Of a csv file: comma, semicolon, tab</source>
        <translation>Einer csv-Datei: comma, semicolon, tab</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 nach %3</translation>
    </message>
    <message>
        <source>the flashing was interrupted. If it had begun to write, flash the board again</source>
        <translation>das Flashen wurde unterbrochen. Hatte das Schreiben schon begonnen, flashen Sie das Board erneut</translation>
    </message>
    <message>
        <source>Lists the boards, with the logic level and the free pins of each.</source>
        <translation>Listet die Boards mit Logikpegel und freien Pins auf.</translation>
    </message>
    <message>
        <source>Lists a module&apos;s pins and jumpers and the controls, and where each pin goes.</source>
        <translation>Listet Pins und Jumper eines Moduls sowie die Bedienelemente auf, und wohin jeder Pin führt.</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.po)</source>
        <translation>Übersetzungen (*.csv *.tsv *.po)</translation>
    </message>
    <message>
        <source>Translations (CSV or PO)</source>
        <translation>Übersetzungen (CSV oder PO)</translation>
    </message>
    <message>
        <source>A PO file is for one language, such as de or pt-BR:</source>
        <translation>Eine PO-Datei gilt für eine Sprache, etwa de oder pt-BR:</translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet (*.csv)</source>
        <translation>CSV, für eine Tabellenkalkulation (*.csv)</translation>
    </message>
    <message>
        <source>gettext PO, for one language (*.po)</source>
        <translation>gettext-PO, für eine Sprache (*.po)</translation>
    </message>
    <message>
        <source>gettext template (*.pot)</source>
        <translation>gettext-Vorlage (*.pot)</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.txt *.po);;All files (*)</source>
        <translation>Übersetzungen (*.csv *.tsv *.txt *.po);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Add Button</source>
        <translation>Neuer Taster</translation>
    </message>
    <message>
        <source>Pin of button %1</source>
        <translation>Pin von Taster %1</translation>
    </message>
    <message>
        <source>An encoder&apos;s push switch is a button too.</source>
        <translation>Auch der Druckschalter eines Drehgebers ist ein Taster.</translation>
    </message>
    <message>
        <source>Rotary encoder</source>
        <translation>Drehgeber</translation>
    </message>
    <message>
        <source>Pin A of the encoder</source>
        <translation>Pin A des Drehgebers</translation>
    </message>
    <message>
        <source>Pin B of the encoder</source>
        <translation>Pin B des Drehgebers</translation>
    </message>
    <message>
        <source>Steps a detent</source>
        <translation>Schritte je Rastung</translation>
    </message>
    <message>
        <source>4 steps a detent</source>
        <translation>4 Schritte je Rastung</translation>
    </message>
    <message>
        <source>2 steps a detent</source>
        <translation>2 Schritte je Rastung</translation>
    </message>
    <message>
        <source>Choose 2 if only every second click counts.</source>
        <translation>Wählen Sie 2, wenn nur jede zweite Rastung zählt.</translation>
    </message>
    <message>
        <source>Accelerate</source>
        <translation>Beschleunigen</translation>
    </message>
    <message>
        <source>A fast turn changes a number in larger steps.</source>
        <translation>Schnelles Drehen ändert eine Zahl in größeren Schritten.</translation>
    </message>
    <message>
        <source>Held: nothing more</source>
        <translation>Halten: nichts weiter</translation>
    </message>
    <message>
        <source>Held: repeats</source>
        <translation>Halten: wiederholt</translation>
    </message>
    <message>
        <source>Held: %1</source>
        <translation>Halten: %1</translation>
    </message>
    <message>
        <source>Button %1</source>
        <translation>Taster %1</translation>
    </message>
    <message>
        <source>Event of button %1</source>
        <translation>Ereignis von Taster %1</translation>
    </message>
    <message>
        <source>Holding button %1</source>
        <translation>Halten von Taster %1</translation>
    </message>
    <message>
        <source>Remove button %1</source>
        <translation>Taster %1 entfernen</translation>
    </message>
    <message>
        <source>Spare pin</source>
        <translation>Freier Pin</translation>
    </message>
    <message>
        <source>Controls and Wiring</source>
        <translation>Bedienung und Verdrahtung</translation>
    </message>
    <message>
        <source>Uno, or Mega</source>
        <translation>Uno oder Mega</translation>
    </message>
    <message>
        <source>this is no Dotcell design, but plain text; a mock-up, source code or translations can be imported</source>
        <translation>dies ist kein Dotcell-Design, sondern reiner Text; ein Mock-up, Quelltext oder Übersetzungen lassen sich importieren</translation>
    </message>
    <message>
        <source>this is a table (CSV) of a kind that Dotcell does not read: it is no capture, and lacks the columns screen, row, column and item of translations</source>
        <translation>dies ist eine Tabelle (CSV) von einer Art, die Dotcell nicht liest: Sie ist kein Mitschnitt, und ihr fehlen die Spalten screen, row, column und item der Übersetzungen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: it is UTF-8 that was read in the encoding %2, and probably means &quot;%3&quot;; open the original as UTF-8</source>
        <translation>„%1“ wirkt falsch dekodiert: Es ist UTF-8, das in der Kodierung %2 gelesen wurde, und heißt wohl „%3“; öffnen Sie das Original als UTF-8</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: a program that read it in the wrong encoding has lost characters</source>
        <translation>„%1“ wirkt falsch dekodiert: Ein Programm hat es in der falschen Kodierung gelesen und Zeichen verloren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: it is text of another encoding that was read as windows-1252; in windows-1251 it is &quot;%2&quot;</source>
        <translation>„%1“ wirkt falsch dekodiert: Es ist Text einer anderen Kodierung, der als windows-1252 gelesen wurde; in windows-1251 lautet er „%2“</translation>
    </message>
    <message>
        <source>the box fits the module, so it is read as part of the screen</source>
        <translation>der Rahmen passt auf das Modul und wird daher als Teil der Ansicht gelesen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; for &quot;%2&quot; has lost characters to a code page, so &quot;%3&quot; stays; save the file as UTF-8</source>
        <translation>„%1“ für „%2“ hat durch eine Codepage Zeichen verloren, daher bleibt „%3“; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>&quot;%1&quot; for &quot;%2&quot; has lost characters to a code page, and is left out; save the file as UTF-8</source>
        <translation>„%1“ für „%2“ hat durch eine Codepage Zeichen verloren und wird ausgelassen; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>this is no table of translations: there is no header with the columns %1; export the translations, and fill in that table</source>
        <translation>dies ist keine Übersetzungstabelle: Es fehlt eine Kopfzeile mit den Spalten %1; exportieren Sie die Übersetzungen, und füllen Sie diese Tabelle aus</translation>
    </message>
    <message>
        <source>neither the header nor the file&apos;s name tells the language; add a line &quot;Language: de\n&quot; to the header, or name the file de.po</source>
        <translation>weder Kopf noch Dateiname nennen die Sprache; ergänzen Sie im Kopf eine Zeile &quot;Language: de\n&quot;, oder nennen Sie die Datei de.po</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for the design&apos;s &quot;%2&quot;</source>
        <translation>„%1“ wird als „%2“ des Designs verstanden</translation>
    </message>
    <message>
        <source>the header&apos;s language, &quot;%1&quot;, is no code such as de or pt_BR</source>
        <translation>die Sprache im Kopf, „%1“, ist kein Code wie de oder pt_BR</translation>
    </message>
    <message>
        <source>the file&apos;s name suggests &quot;%1&quot;, but its header says &quot;%2&quot;, which is taken</source>
        <translation>der Dateiname deutet auf „%1“, der Kopf nennt aber „%2“, und das gilt</translation>
    </message>
    <message numerus="yes">
        <source>skipped %n more (entry|entries) that the design has no text for</source>
        <translation>
            <numerusform>%n weiterer Eintrag ohne Text im Design übersprungen</numerusform>
            <numerusform>%n weitere Einträge ohne Text im Design übersprungen</numerusform>
        </translation>
    </message>
    <message>
        <source>no entry belongs to this design: each msgid must be one of its texts in &quot;%1&quot;</source>
        <translation>kein Eintrag gehört zu diesem Design: Jede msgid muss einer seiner Texte in „%1“ sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has several entries, and this one&apos;s msgctxt names no place of it</source>
        <translation>„%1“ hat mehrere Einträge, und der msgctxt dieses Eintrags nennt keine seiner Stellen</translation>
    </message>
    <message>
        <source>the design has no text &quot;%1&quot;</source>
        <translation>das Design hat keinen Text „%1“</translation>
    </message>
    <message>
        <source>skipped: &quot;%1&quot; is marked fuzzy, so it still needs a translator&apos;s review</source>
        <translation>übersprungen: „%1“ ist als fuzzy markiert und muss noch geprüft werden</translation>
    </message>
    <message>
        <source>a design&apos;s texts have no plural forms, so only the first is taken</source>
        <translation>die Texte eines Designs haben keine Pluralformen, daher wird nur die erste übernommen</translation>
    </message>
    <message>
        <source>every msgstr is empty, as in a template, so there is nothing to take</source>
        <translation>jeder msgstr ist leer, wie in einer Vorlage; es gibt also nichts zu übernehmen</translation>
    </message>
    <message>
        <source>avrdude, which does the flashing, is not installed. Put it on the PATH, or install the Arduino IDE with its AVR boards</source>
        <translation>avrdude, das zum Flashen dient, ist nicht installiert. Legen Sie es in den PATH, oder installieren Sie die Arduino-IDE mit ihren AVR-Boards</translation>
    </message>
    <message>
        <source>the board is gone. Plug it into the same socket as before, or connect anew</source>
        <translation>das Board ist fort. Stecken Sie es in dieselbe Buchse wie zuvor, oder verbinden Sie neu</translation>
    </message>
    <message>
        <source>Use a level shifter made of MOSFETs, such as a BSS138 board, and give it ground and both supplies. A TXB0104 or TXB0108 is too weak for the resistors.</source>
        <translation>Verwenden Sie einen Pegelwandler aus MOSFETs, etwa eine BSS138-Platine, mit Masse und beiden Versorgungen. Ein TXB0104 oder TXB0108 ist für die Widerstände zu schwach.</translation>
    </message>
    <message>
        <source>E must rest low, and a MOSFET shifter pulls it up. Take E through a buffer instead: a %1 on the panel&apos;s supply, with E&apos;s resistor at its input.</source>
        <translation>E muss in Ruhe low sein, ein MOSFET-Wandler zieht es aber hoch. Führen Sie E stattdessen über einen Puffer: einen %1 an der Versorgung des Displays, mit dem Widerstand von E an seinem Eingang.</translation>
    </message>
    <message>
        <source>A line that only the board drives can go through a buffer instead: a %1 on the panel&apos;s supply, with the line&apos;s resistor at its input.</source>
        <translation>Eine Leitung, die nur das Board treibt, kann stattdessen über einen Puffer gehen: einen %1 an der Versorgung des Displays, mit dem Widerstand der Leitung an seinem Eingang.</translation>
    </message>
    <message>
        <source>This board is not known here. Check in its documents that it has these pins, by these names, and that they are free.</source>
        <translation>Dieses Board ist hier nicht bekannt. Prüfen Sie in seinen Unterlagen, ob es diese Pins unter diesen Namen hat und ob sie frei sind.</translation>
    </message>
    <message>
        <source>To share the bus with other I2C devices, put SDA on %1 and SCL on %2.</source>
        <translation>Um den Bus mit anderen I2C-Geräten zu teilen, legen Sie SDA auf %1 und SCL auf %2.</translation>
    </message>
    <message>
        <source>The boot loader flashes %1, which the panel may take for a signal.</source>
        <translation>Der Bootloader lässt %1 blinken, was das Display für ein Signal halten kann.</translation>
    </message>
    <message>
        <source>%1 is not free on a module with PSRAM, such as a WROVER.</source>
        <translation>%1 ist auf einem Modul mit PSRAM, etwa einem WROVER, nicht frei.</translation>
    </message>
    <message>
        <source>The board does not start while the button on %1 is held.</source>
        <translation>Das Board startet nicht, solange der Taster an %1 gedrückt ist.</translation>
    </message>
    <message>
        <source>An encoder&apos;s middle pin goes to GND, and a module&apos;s + to %1 V. If it counts the wrong way, exchange A and B.</source>
        <translation>Der mittlere Pin eines Drehgebers geht an GND, das + eines Moduls an %1 V. Zählt er verkehrt herum, tauschen Sie A und B.</translation>
    </message>
    <message>
        <source>%1, repeats</source>
        <translation>%1, wiederholt</translation>
    </message>
    <message>
        <source>%1; held: %2</source>
        <translation>%1; gehalten: %2</translation>
    </message>
    <message>
        <source>Encoder A</source>
        <translation>Drehgeber A</translation>
    </message>
    <message>
        <source>closes first for cw</source>
        <translation>schließt bei cw zuerst</translation>
    </message>
    <message>
        <source>Encoder B</source>
        <translation>Drehgeber B</translation>
    </message>
    <message>
        <source>closes first for ccw</source>
        <translation>schließt bei ccw zuerst</translation>
    </message>
    <message>
        <source>this is a binary file of a kind that Dotcell does not read; if it is UTF-16 text, name that encoding (--encoding UTF-16LE)</source>
        <translation>dies ist eine Binärdatei von einer Art, die Dotcell nicht liest; ist es UTF-16-Text, nennen Sie diese Kodierung (--encoding UTF-16LE)</translation>
    </message>
    <message>
        <source>save it as CSV</source>
        <translation>speichern Sie die Datei als CSV</translation>
    </message>
    <message>
        <source>save it as plain text</source>
        <translation>speichern Sie die Datei als reinen Text</translation>
    </message>
    <message>
        <source>unpack it first</source>
        <translation>entpacken Sie die Datei zuerst</translation>
    </message>
    <message>
        <source>save it as PNG</source>
        <translation>speichern Sie die Datei als PNG</translation>
    </message>
    <message>
        <source>convert it to gettext PO</source>
        <translation>wandeln Sie die Datei in gettext-PO um</translation>
    </message>
    <message>
        <source>convert it to BDF</source>
        <translation>wandeln Sie die Datei in BDF um</translation>
    </message>
    <message>
        <source>export it as VCD or CSV</source>
        <translation>exportieren Sie als VCD oder CSV</translation>
    </message>
    <message>
        <source>it can be imported</source>
        <translation>die Datei lässt sich importieren</translation>
    </message>
    <message>
        <source>import its source code instead</source>
        <translation>importieren Sie stattdessen den Quelltext</translation>
    </message>
    <message>
        <source>an Excel workbook (XLSX)</source>
        <translation>eine Excel-Arbeitsmappe (XLSX)</translation>
    </message>
    <message>
        <source>a Word document (DOCX)</source>
        <translation>ein Word-Dokument (DOCX)</translation>
    </message>
    <message>
        <source>a PowerPoint presentation (PPTX)</source>
        <translation>eine PowerPoint-Präsentation (PPTX)</translation>
    </message>
    <message>
        <source>an OpenDocument spreadsheet (ODS)</source>
        <translation>eine OpenDocument-Tabelle (ODS)</translation>
    </message>
    <message>
        <source>an OpenDocument file (ODT or the like)</source>
        <translation>eine OpenDocument-Datei (ODT oder ähnlich)</translation>
    </message>
    <message>
        <source>a Numbers or Pages document</source>
        <translation>ein Numbers- oder Pages-Dokument</translation>
    </message>
    <message>
        <source>a Saleae Logic session (SAL)</source>
        <translation>eine Sitzung von Saleae Logic (SAL)</translation>
    </message>
    <message>
        <source>export its raw data as CSV</source>
        <translation>exportieren Sie die Rohdaten als CSV</translation>
    </message>
    <message>
        <source>a DSView session (DSL)</source>
        <translation>eine DSView-Sitzung (DSL)</translation>
    </message>
    <message>
        <source>a sigrok session</source>
        <translation>eine sigrok-Sitzung</translation>
    </message>
    <message>
        <source>a zip archive, such as a workbook or a session of another program</source>
        <translation>ein Zip-Archiv, etwa eine Arbeitsmappe oder die Sitzung eines anderen Programms</translation>
    </message>
    <message>
        <source>a TrueType or OpenType font</source>
        <translation>eine TrueType- oder OpenType-Schrift</translation>
    </message>
    <message>
        <source>a PCF or PSF font</source>
        <translation>eine PCF- oder PSF-Schrift</translation>
    </message>
    <message>
        <source>a compiled gettext catalogue (MO)</source>
        <translation>ein kompilierter gettext-Katalog (MO)</translation>
    </message>
    <message>
        <source>import the PO file that it was made from</source>
        <translation>importieren Sie die zugrunde liegende PO-Datei</translation>
    </message>
    <message>
        <source>a compiled program</source>
        <translation>ein kompiliertes Programm</translation>
    </message>
    <message>
        <source>a TIFF image</source>
        <translation>ein TIFF-Bild</translation>
    </message>
    <message>
        <source>a capture of network packets (PCAP)</source>
        <translation>ein Mitschnitt von Netzwerkpaketen (PCAP)</translation>
    </message>
    <message>
        <source>an old Excel workbook or Word document (XLS, DOC)</source>
        <translation>eine alte Excel- oder Word-Datei (XLS, DOC)</translation>
    </message>
    <message>
        <source>save it as CSV or plain text</source>
        <translation>speichern Sie die Datei als CSV oder reinen Text</translation>
    </message>
    <message>
        <source>a gzip archive</source>
        <translation>ein gzip-Archiv</translation>
    </message>
    <message>
        <source>a bzip2 archive</source>
        <translation>ein bzip2-Archiv</translation>
    </message>
    <message>
        <source>an xz archive</source>
        <translation>ein xz-Archiv</translation>
    </message>
    <message>
        <source>a Zstandard archive</source>
        <translation>ein Zstandard-Archiv</translation>
    </message>
    <message>
        <source>a 7-Zip archive</source>
        <translation>ein 7-Zip-Archiv</translation>
    </message>
    <message>
        <source>a RAR archive</source>
        <translation>ein RAR-Archiv</translation>
    </message>
    <message>
        <source>a tar archive</source>
        <translation>ein tar-Archiv</translation>
    </message>
    <message>
        <source>a compiled Qt translation (QM)</source>
        <translation>eine kompilierte Qt-Übersetzung (QM)</translation>
    </message>
    <message>
        <source>a compiled program (ELF)</source>
        <translation>ein kompiliertes Programm (ELF)</translation>
    </message>
    <message>
        <source>a firmware image (UF2)</source>
        <translation>ein Firmware-Abbild (UF2)</translation>
    </message>
    <message>
        <source>a web font (WOFF)</source>
        <translation>eine Webschrift (WOFF)</translation>
    </message>
    <message>
        <source>a PNG image</source>
        <translation>ein PNG-Bild</translation>
    </message>
    <message>
        <source>a JPEG image</source>
        <translation>ein JPEG-Bild</translation>
    </message>
    <message>
        <source>a GIF image</source>
        <translation>ein GIF-Bild</translation>
    </message>
    <message>
        <source>a BMP image</source>
        <translation>ein BMP-Bild</translation>
    </message>
    <message>
        <source>a WebP image</source>
        <translation>ein WebP-Bild</translation>
    </message>
    <message>
        <source>a Photoshop image (PSD)</source>
        <translation>ein Photoshop-Bild (PSD)</translation>
    </message>
    <message>
        <source>a GIMP image (XCF)</source>
        <translation>ein GIMP-Bild (XCF)</translation>
    </message>
    <message>
        <source>a Windows icon (ICO)</source>
        <translation>ein Windows-Symbol (ICO)</translation>
    </message>
    <message>
        <source>a video, or a HEIC or AVIF image</source>
        <translation>ein Video oder ein HEIC- oder AVIF-Bild</translation>
    </message>
    <message>
        <source>a sound or a video (WAV, AVI)</source>
        <translation>eine Ton- oder Videodatei (WAV, AVI)</translation>
    </message>
    <message>
        <source>a sound (MP3)</source>
        <translation>eine Tondatei (MP3)</translation>
    </message>
    <message>
        <source>an SQLite database</source>
        <translation>eine SQLite-Datenbank</translation>
    </message>
    <message>
        <source>a binary export of Saleae Logic</source>
        <translation>ein Binärexport von Saleae Logic</translation>
    </message>
    <message>
        <source>an XLIFF file of translations</source>
        <translation>eine XLIFF-Übersetzungsdatei</translation>
    </message>
    <message>
        <source>a Qt Linguist file of translations (TS)</source>
        <translation>eine Übersetzungsdatei von Qt Linguist (TS)</translation>
    </message>
    <message>
        <source>convert it to gettext PO, as with lconvert</source>
        <translation>wandeln Sie die Datei in gettext-PO um, etwa mit lconvert</translation>
    </message>
    <message>
        <source>an XML file of translations</source>
        <translation>eine XML-Übersetzungsdatei</translation>
    </message>
    <message>
        <source>a spreadsheet in XML</source>
        <translation>eine Tabelle in XML</translation>
    </message>
    <message>
        <source>a web page (HTML)</source>
        <translation>eine Webseite (HTML)</translation>
    </message>
    <message>
        <source>an SVG drawing</source>
        <translation>eine SVG-Zeichnung</translation>
    </message>
    <message>
        <source>an XML file</source>
        <translation>eine XML-Datei</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>ein PDF-Dokument</translation>
    </message>
    <message>
        <source>copy its text into a plain text file</source>
        <translation>kopieren Sie den Text in eine reine Textdatei</translation>
    </message>
    <message>
        <source>a PostScript document</source>
        <translation>ein PostScript-Dokument</translation>
    </message>
    <message>
        <source>a document in rich text (RTF)</source>
        <translation>ein Rich-Text-Dokument (RTF)</translation>
    </message>
    <message>
        <source>a firmware image (Intel HEX)</source>
        <translation>ein Firmware-Abbild (Intel HEX)</translation>
    </message>
    <message>
        <source>a firmware image (S-records)</source>
        <translation>ein Firmware-Abbild (S-Records)</translation>
    </message>
    <message>
        <source>a Git LFS pointer</source>
        <translation>ein Git-LFS-Zeiger</translation>
    </message>
    <message>
        <source>fetch the file itself with git lfs pull</source>
        <translation>holen Sie die eigentliche Datei mit git lfs pull</translation>
    </message>
    <message>
        <source>a FontForge font (SFD)</source>
        <translation>eine FontForge-Schrift (SFD)</translation>
    </message>
    <message>
        <source>a BDF font</source>
        <translation>eine BDF-Schrift</translation>
    </message>
    <message>
        <source>a capture (VCD)</source>
        <translation>ein Mitschnitt (VCD)</translation>
    </message>
    <message>
        <source>a gettext file of translations (PO)</source>
        <translation>eine gettext-Übersetzungsdatei (PO)</translation>
    </message>
    <message>
        <source>a JSON file</source>
        <translation>eine JSON-Datei</translation>
    </message>
    <message>
        <source>this is %1, which cannot be used here</source>
        <translation>dies ist %1, was sich hier nicht verwenden lässt</translation>
    </message>
    <message>
        <source>this is %1, which Dotcell does not read</source>
        <translation>dies ist %1, was Dotcell nicht liest</translation>
    </message>
    <message>
        <source>a Saleae Logic session (LOGICDATA)</source>
        <translation>eine Sitzung von Saleae Logic (LOGICDATA)</translation>
    </message>
    <message>
        <source>a design</source>
        <translation>ein Design</translation>
    </message>
    <message>
        <source>a Java properties file</source>
        <translation>eine Java-Properties-Datei</translation>
    </message>
    <message>
        <source>an Apple strings file</source>
        <translation>eine Apple-Strings-Datei</translation>
    </message>
    <message>
        <source>a Fluent file of translations</source>
        <translation>eine Fluent-Übersetzungsdatei</translation>
    </message>
    <message>
        <source>an image in a format of text</source>
        <translation>ein Bild in einem Textformat</translation>
    </message>
    <message>
        <source>another analyser&apos;s session</source>
        <translation>die Sitzung eines anderen Analysators</translation>
    </message>
    <message>
        <source>version control has left merge conflict markers here (&lt;&lt;&lt;&lt;&lt;&lt;&lt;, ======= and &gt;&gt;&gt;&gt;&gt;&gt;&gt;); keep one side of each conflict, and delete the markers</source>
        <translation>die Versionsverwaltung hat hier Konfliktmarken hinterlassen (&lt;&lt;&lt;&lt;&lt;&lt;&lt;, ======= und &gt;&gt;&gt;&gt;&gt;&gt;&gt;); behalten Sie von jedem Konflikt eine Seite, und löschen Sie die Marken</translation>
    </message>
    <message>
        <source>this file is a design, and is not replaced by another format; choose another name</source>
        <translation>diese Datei ist ein Design und wird nicht durch ein anderes Format ersetzt; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>cannot be written, as the old design cannot be kept as %1: %2</source>
        <translation>kann nicht geschrieben werden, da sich das alte Design nicht als %1 aufbewahren lässt: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands outside the quotes; a quote within a text is written \&quot;</source>
        <translation>„%1“ steht außerhalb der Anführungszeichen; ein Anführungszeichen im Text schreibt man \&quot;</translation>
    </message>
    <message>
        <source>the escaped bytes here are no %1 text</source>
        <translation>die maskierten Bytes hier sind kein %1-Text</translation>
    </message>
    <message>
        <source>this entry has no msgstr; is the file cut short?</source>
        <translation>dieser Eintrag hat keinen msgstr; bricht die Datei ab?</translation>
    </message>
    <message>
        <source>expected %1 and a text in plain quotes, not &quot;%2&quot;</source>
        <translation>%1 und ein Text in geraden Anführungszeichen erwartet, nicht „%2“</translation>
    </message>
    <message numerus="yes">
        <source>a PO file has at most %Ln (entry|entries)</source>
        <translation>
            <numerusform>eine PO-Datei hat höchstens %Ln Eintrag</numerusform>
            <numerusform>eine PO-Datei hat höchstens %Ln Einträge</numerusform>
        </translation>
    </message>
    <message>
        <source>a character display cannot show %1 at all, so write such texts in Latin letters, or draw a word as glyphs</source>
        <translation>ein Zeichendisplay kann %1 gar nicht darstellen; schreiben Sie solche Texte in lateinischen Buchstaben, oder zeichnen Sie ein Wort als Glyphen</translation>
    </message>
    <message>
        <source>its first number was taken for a row, but may be a slot</source>
        <translation>die erste Zahl wurde als Zeile gelesen, kann aber ein Slot sein</translation>
    </message>
    <message>
        <source>warning: there is no format %1, so the file gets text; for a picture, use .png</source>
        <translation>Warnung: Es gibt kein Format %1, die Datei erhält daher Text; für ein Bild nehmen Sie .png</translation>
    </message>
    <message>
        <source>You are now editing %1. Type on the display, or fill its column in Translations.</source>
        <translation>Sie bearbeiten jetzt %1. Tippen Sie auf dem Display, oder füllen Sie die Spalte unter „Übersetzungen“.</translation>
    </message>
    <message>
        <source>type only the variable&apos;s name here; the fields for the rest come next</source>
        <translation>geben Sie hier nur den Namen der Variablen ein; die Felder für den Rest folgen danach</translation>
    </message>
    <message>
        <source>Parallel, 8 bits (6800-8)</source>
        <translation>Parallel, 8 Bit (6800-8)</translation>
    </message>
    <message>
        <source>Parallel, 4 bits (6800-4)</source>
        <translation>Parallel, 4 Bit (6800-4)</translation>
    </message>
    <message>
        <source>Parallel, 8 bits (8080-8)</source>
        <translation>Parallel, 8 Bit (8080-8)</translation>
    </message>
    <message>
        <source>Parallel, 4 bits (8080-4)</source>
        <translation>Parallel, 4 Bit (8080-4)</translation>
    </message>
    <message>
        <source>I2C backpack (PCF8574)</source>
        <translation>I2C-Backpack (PCF8574)</translation>
    </message>
    <message>
        <source>only Back closes this screen, and no button sends it; give it to a button, or to a long press</source>
        <translation>nur „Zurück“ schließt diese Ansicht, und kein Taster sendet es; legen Sie es auf einen Taster oder auf einen langen Druck</translation>
    </message>
    <message>
        <source>Makes it an alert, which opens by itself when this becomes true, and closes when it ceases.</source>
        <translation>Macht die Ansicht zur Meldung: Sie öffnet sich von selbst, sobald dies gilt, und schließt sich, wenn es nicht mehr gilt.</translation>
    </message>
    <message numerus="yes">
        <source>On an ATmega328P it takes about %1 to %Ln byte(s) of flash, depending on how many of its functions you call. That includes %2 for the tables.</source>
        <translation>
            <numerusform>Auf einem ATmega328P belegt es etwa %1 bis %Ln Byte Flash, je nachdem, wie viele Funktionen Sie aufrufen. Davon entfallen %2 auf die Tabellen.</numerusform>
            <numerusform>Auf einem ATmega328P belegt es etwa %1 bis %Ln Bytes Flash, je nachdem, wie viele Funktionen Sie aufrufen. Davon entfallen %2 auf die Tabellen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the settings take %n byte(s). They need that much EEPROM to be kept, and twice that to outlast a power cut while they are saved; the program that comes with the export gives them %1, as an Uno has no more</source>
        <translation>
            <numerusform>die Einstellungen belegen %n Byte. So viel EEPROM brauchen sie, um erhalten zu bleiben, und das Doppelte, um einen Stromausfall beim Speichern zu überstehen; das mitgelieferte Programm gibt ihnen %1, da ein Uno nicht mehr hat</numerusform>
            <numerusform>die Einstellungen belegen %n Bytes. So viel EEPROM brauchen sie, um erhalten zu bleiben, und das Doppelte, um einen Stromausfall beim Speichern zu überstehen; das mitgelieferte Programm gibt ihnen %1, da ein Uno nicht mehr hat</numerusform>
        </translation>
    </message>
    <message>
        <source>the folder has the demo.c of a C export, which would run in place of the sketch; remove it, or export to another folder</source>
        <translation>im Ordner liegt die demo.c eines C-Exports, die statt des Sketches laufen würde; entfernen Sie sie, oder exportieren Sie in einen anderen Ordner</translation>
    </message>
</context>
</TS>
