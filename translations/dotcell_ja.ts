<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
    <name>dotcell::Tr</name>
    <message>
        <source>Looks at this screen alone; at all unless told</source>
        <translation>この画面だけを対象にする（既定: すべての画面）</translation>
    </message>
    <message>
        <source>Writes to this file instead of standard output</source>
        <translation>標準出力の代わりにこのファイルに書き込む</translation>
    </message>
    <message>
        <source>The share of the time spent dimmed or blank; %1 unless told</source>
        <translation>減光または消灯している時間の割合（既定: %1）</translation>
    </message>
    <message>
        <source>How far the picture would wander; %1 unless told</source>
        <translation>表示をずらす幅（既定: %1）</translation>
    </message>
    <message>
        <source>The age at which unevenness is given; %1 unless told</source>
        <translation>輝度ムラを求める使用年数（既定: %1）</translation>
    </message>
    <message>
        <source>Times each screen change and animation frame on every bus, as JSON.</source>
        <translation>各画面遷移と各アニメーションフレームの所要時間を、バスごとに JSON で出力します。</translation>
    </message>
    <message>
        <source>Gives each dot&apos;s duty and estimates burn-in, as JSON.</source>
        <translation>各ドットの点灯率と焼き付きの推定を JSON で出力します。</translation>
    </message>
    <message>
        <source>Usage: %1
%2
</source>
        <translation>使い方: %1
%2
</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected</source>
        <translation>「%1」は余分な引数です</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 が指定されていません</translation>
    </message>
    <message>
        <source>the output would replace the input</source>
        <translation>出力が入力を上書きしてしまいます</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 は必須です</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3</source>
        <translation>--%1 には %2～%3 の整数を指定してください</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>%1 に「%2」は指定できません。有効な値: %3</translation>
    </message>
    <message>
        <source>A name from `dotcell modules`, a full part number, or a module file</source>
        <translation>`dotcell modules` に表示される名前、完全な型番、またはモジュールファイル</translation>
    </message>
    <message>
        <source>The table of every screen that names none; on an HD44780, its ROM</source>
        <translation>テーブル未指定の画面で使うテーブル。HD44780 では搭載 ROM</translation>
    </message>
    <message>
        <source>The panel&apos;s supply: 3.3 or 5</source>
        <translation>パネルの電源電圧: 3.3 または 5</translation>
    </message>
    <message>
        <source>The I2C address, such as 0x3C</source>
        <translation>I2C アドレス（例: 0x3C）</translation>
    </message>
    <message>
        <source>Departures from the default wiring, such as rs=12,rw=none</source>
        <translation>既定の配線からの変更点（例: rs=12,rw=none）</translation>
    </message>
    <message>
        <source>Takes the other reading where the datasheets conflict; repeatable</source>
        <translation>データシート間で記述が食い違う点について、もう一方の解釈を採る（複数指定可）</translation>
    </message>
    <message>
        <source>Try `%1 --help`.</source>
        <translation>`%1 --help` を参照してください。</translation>
    </message>
    <message>
        <source>standard output cannot be written</source>
        <translation>標準出力に書き込めません</translation>
    </message>
    <message>
        <source>The screen; the first unless told</source>
        <translation>画面（既定: 最初の画面）</translation>
    </message>
    <message>
        <source>A variable&apos;s value, instead of its sample; repeatable</source>
        <translation>サンプル値の代わりに使う変数の値（複数指定可）</translation>
    </message>
    <message>
        <source>The language; the first unless told</source>
        <translation>言語（既定: 最初の言語）</translation>
    </message>
    <message>
        <source>The time since the screen was entered</source>
        <translation>画面に入ってからの経過時間</translation>
    </message>
    <message>
        <source>there is no screen &quot;%1&quot;; the design has %2</source>
        <translation>画面「%1」はありません。デザインにある画面: %2</translation>
    </message>
    <message>
        <source>there is no language &quot;%1&quot;; the design has %2</source>
        <translation>言語「%1」はありません。デザインにある言語: %2</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE</source>
        <translation>--set は NAME=VALUE の形式で指定してください</translation>
    </message>
    <message>
        <source>warning: %1 is outside the range of &quot;%2&quot;</source>
        <translation>警告: %1 は「%2」の範囲外です</translation>
    </message>
    <message>
        <source>Screens: %1. Languages: %2. Errors: %3. Warnings: %4.
</source>
        <translation>画面: %1、言語: %2、エラー: %3、警告: %4
</translation>
    </message>
    <message>
        <source>--%1 does not go with the target %2</source>
        <translation>--%1 は出力形式 %2 では使えません</translation>
    </message>
    <message>
        <source>the design has errors, so nothing was exported</source>
        <translation>デザインにエラーがあるため、何もエクスポートしませんでした</translation>
    </message>
    <message>
        <source>Tries every screen in every language at its worst case.</source>
        <translation>すべての画面を、すべての言語について最悪条件で検査します。</translation>
    </message>
    <message>
        <source>Exits with 1 on warnings too</source>
        <translation>警告がある場合も終了コードを 1 にする</translation>
    </message>
    <message>
        <source>Shows a screen as the panel would.</source>
        <translation>パネルでの見え方どおりに画面を表示します。</translation>
    </message>
    <message>
        <source>The pixels from dot to dot in a png or gif; 8 unless told</source>
        <translation>png、gif でのドット間隔のピクセル数（既定: 8）</translation>
    </message>
    <message>
        <source>The length of a gif; one round of all that moves unless told</source>
        <translation>gif の長さ（既定: すべての動きが一巡する時間）</translation>
    </message>
    <message>
        <source>Lists the start-up and a screen, or an update, as controller commands.</source>
        <translation>初期化と画面表示、または更新を、コントローラのコマンド列として出力します。</translation>
    </message>
    <message>
        <source>Gives only the update from this screen at its sample values</source>
        <translation>この画面（サンプル値）からの更新分だけを出力する</translation>
    </message>
    <message>
        <source>Writes C for a product&apos;s firmware.</source>
        <translation>製品のファームウェア用に C コードを出力します。</translation>
    </message>
    <message>
        <source>Blanks the panel after this long without an event</source>
        <translation>この時間イベントがなければパネルを消灯する</translation>
    </message>
    <message>
        <source>Dims a US2066 after this long without an event</source>
        <translation>この時間イベントがなければ US2066 を減光する</translation>
    </message>
    <message>
        <source>For arrays: writes glyphs in binary</source>
        <translation>arrays 用: グリフを 2 進表記で出力する</translation>
    </message>
    <message>
        <source>For arrays: keeps them in an AVR&apos;s flash</source>
        <translation>arrays 用: 配列を AVR のフラッシュに置く</translation>
    </message>
    <message>
        <source>The folder to write to</source>
        <translation>出力先のフォルダ</translation>
    </message>
    <message>
        <source>Of the files and of every name in them; ui unless told</source>
        <translation>ファイル名とその中のすべての名前に付ける接頭辞（既定: ui）</translation>
    </message>
    <message>
        <source>Of a text that is neither UTF-8 nor UTF-16, such as windows-1252</source>
        <translation>UTF-8 でも UTF-16 でもないテキストの文字コード（例: windows-1252）</translation>
    </message>
    <message>
        <source>Image: the brightness, 1 to 255, that parts dark pixels from light</source>
        <translation>画像: ピクセルの明暗を分ける明るさ（1～255）</translation>
    </message>
    <message>
        <source>Image: swaps lit and dark</source>
        <translation>画像: 点灯と消灯を入れ替える</translation>
    </message>
    <message>
        <source>Image: the pixels for each dot; found from the image unless told</source>
        <translation>画像: 1 ドットあたりのピクセル数（既定: 画像から判定）</translation>
    </message>
    <message>
        <source>there is no encoding &quot;%1&quot;; try one such as windows-1252, windows-1251, Shift_JIS, GBK or UTF-16LE</source>
        <translation>文字コード「%1」はありません。windows-1252、windows-1251、Shift_JIS、GBK、UTF-16LE などを指定してください</translation>
    </message>
    <message>
        <source>screen %1</source>
        <translation>画面 %1</translation>
    </message>
    <message>
        <source>glyph %1</source>
        <translation>グリフ %1</translation>
    </message>
    <message>
        <source>--module is required for a new design, or --into for one that exists</source>
        <translation>新規デザインには --module、既存のデザインには --into が必要です</translation>
    </message>
    <message>
        <source>no glyph was found</source>
        <translation>グリフが見つかりませんでした</translation>
    </message>
    <message>
        <source>imported %1</source>
        <translation>%1をインポートしました</translation>
    </message>
    <message>
        <source>The design to write</source>
        <translation>出力するデザイン</translation>
    </message>
    <message>
        <source>Adds to this design, and without -o saves it in place</source>
        <translation>このデザインに追加する。-o がなければ上書き保存する</translation>
    </message>
    <message>
        <source>Lists what would be added or changed, and writes nothing</source>
        <translation>追加・変更される内容を表示するだけで、何も書き込まない</translation>
    </message>
    <message>
        <source>What the file holds, if not what it seems to: %1</source>
        <translation>ファイルの種類（自動判定と異なる場合）: %1</translation>
    </message>
    <message>
        <source>Image: a glyph for each different cell, rather than one picture</source>
        <translation>画像: 1 枚の絵ではなく、異なるセルごとにグリフを作る</translation>
    </message>
    <message>
        <source>Capture: how long a picture must stand to be a screen; 100 unless told</source>
        <translation>キャプチャ: 画面とみなすのに必要な、同じ表示が続く時間（既定: 100）</translation>
    </message>
    <message>
        <source>Capture: names a channel, as in RS=D0; repeatable</source>
        <translation>キャプチャ: チャンネルを RS=D0 のように割り当てる（複数指定可）</translation>
    </message>
    <message>
        <source>Capture: the recording began after start-up</source>
        <translation>キャプチャ: 初期化後に記録を開始したものとして扱う</translation>
    </message>
    <message>
        <source>Brings in a mock-up, glyphs, an image, translations or a capture.</source>
        <translation>モックアップ、グリフ、画像、翻訳、キャプチャをインポートします。</translation>
    </message>
    <message>
        <source>Lists the glyphs in source code or an image.</source>
        <translation>ソースコードや画像に含まれるグリフを一覧表示します。</translation>
    </message>
    <message>
        <source>Is it wired that way? Type y to go on; --yes saves the question.</source>
        <translation>このとおりに配線しましたか？ 続行するには y を入力してください。--yes でこの確認を省略できます。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>no pin was driven</source>
        <translation>どのピンも駆動していません</translation>
    </message>
    <message>
        <source>warning: this wiring cannot read, so only your eye can judge it</source>
        <translation>警告: この配線では読み出しができないため、目視で確認してください</translation>
    </message>
    <message>
        <source>%1, through the level shifter</source>
        <translation>%1（レベルシフタ経由）</translation>
    </message>
    <message>
        <source>%1; %2 to the panel&apos;s supply</source>
        <translation>%1、%2 でパネルの電源へ</translation>
    </message>
    <message>
        <source>%1; %2 to GND</source>
        <translation>%1、%2 で GND へ</translation>
    </message>
    <message>
        <source>Jumpers: %1.</source>
        <translation>ジャンパ: %1。</translation>
    </message>
    <message>
        <source>The bridge is on the board, and answers.
</source>
        <translation>ブリッジをボードに書き込み、応答を確認しました。
</translation>
    </message>
    <message>
        <source>There is no serial port. Plug the board in, with a cable that carries data.</source>
        <translation>シリアルポートがありません。データ通信対応のケーブルでボードを接続してください。</translation>
    </message>
    <message>
        <source>The board&apos;s serial port</source>
        <translation>ボードのシリアルポート</translation>
    </message>
    <message>
        <source>Does not ask before driving a wiring that needs care</source>
        <translation>注意が必要な配線でも、確認せずに駆動する</translation>
    </message>
    <message>
        <source>Stays, and follows the design&apos;s file</source>
        <translation>終了せず、デザインファイルの変更に追従する</translation>
    </message>
    <message>
        <source>Reads the panel&apos;s memory back</source>
        <translation>パネルのメモリを読み戻す</translation>
    </message>
    <message>
        <source>Shows a screen on the panel behind a bridge.</source>
        <translation>ブリッジに接続されたパネルに画面を表示します。</translation>
    </message>
    <message>
        <source>Lists the serial ports, with the board on each.</source>
        <translation>シリアルポートと、接続されているボードを一覧表示します。</translation>
    </message>
    <message>
        <source>Puts the bridge firmware on a board.</source>
        <translation>ブリッジのファームウェアをボードに書き込みます。</translation>
    </message>
    <message>
        <source>Shows a test screen, tests the data lines and reads the screen back.</source>
        <translation>テスト画面を表示し、データ線をテストして、画面を読み戻します。</translation>
    </message>
    <message>
        <source>%1; rows unless told</source>
        <translation>%1（既定: rows）</translation>
    </message>
    <message>
        <source>%1 was read again</source>
        <translation>%1 を再読み込みしました</translation>
    </message>
    <message>
        <source>%1. The panel keeps the last good design</source>
        <translation>%1。パネルは最後の正常なデザインを表示し続けます</translation>
    </message>
    <message>
        <source>the hardware settings have changed: check the wiring, then push again</source>
        <translation>ハードウェア設定が変更されました。配線を確認してから、もう一度 push してください</translation>
    </message>
    <message>
        <source>the screen has errors</source>
        <translation>画面にエラーがあります</translation>
    </message>
    <message>
        <source>%1: %2. Trying again</source>
        <translation>%1: %2。再試行します</translation>
    </message>
    <message>
        <source>%1: live</source>
        <translation>%1: ライブ表示中</translation>
    </message>
    <message>
        <source>Usage: dotcell COMMAND [OPTION]...
Designs, checks and exports screens for character displays.

</source>
        <translation>使い方: dotcell COMMAND [OPTION]...
キャラクタディスプレイの画面をデザイン、検査、エクスポートします。

</translation>
    </message>
    <message>
        <source>
`dotcell COMMAND --help` lists a command&apos;s options.
</source>
        <translation>
各コマンドのオプションは `dotcell COMMAND --help` で表示できます。
</translation>
    </message>
    <message>
        <source>dotcell: there is no command &quot;%1&quot;</source>
        <translation>dotcell: コマンド「%1」はありません</translation>
    </message>
    <message>
        <source>the scan direction turns the picture by 180°; it is printed upright</source>
        <translation>走査方向の設定で表示は 180° 回転しますが、ここでは正立で出力します</translation>
    </message>
    <message>
        <source>Drops what the slowest chip would drop, and exits with 1 on a violation</source>
        <translation>最も遅いチップが取りこぼすものを破棄し、違反があれば終了コードを 1 にする</translation>
    </message>
    <message>
        <source>First lists each instruction with its time and meaning</source>
        <translation>最初に、各命令を時刻と意味とともに一覧表示する</translation>
    </message>
    <message>
        <source>Names a capture&apos;s channel, as in RS=D0; repeatable</source>
        <translation>キャプチャのチャンネルを RS=D0 のように割り当てる（複数指定可）</translation>
    </message>
    <message>
        <source>The recording began after power-on, so the power-up wait is not judged</source>
        <translation>電源投入後に記録を開始したものとし、電源投入時の待ち時間を判定しない</translation>
    </message>
    <message>
        <source>The recording began after start-up, between two bytes, on a lit and blank panel</source>
        <translation>初期化後、表示オンで空白のパネルに対し、バイトの切れ目で記録を開始したものとして扱う</translation>
    </message>
    <message>
        <source>The sampling period, where the capture does not state it</source>
        <translation>サンプリング周期（キャプチャに記載がない場合）</translation>
    </message>
    <message>
        <source>Lists the modules: size, controller, colour, supply, row addresses, buses.</source>
        <translation>モジュールのサイズ、コントローラ、色、電源、行アドレス、バスを一覧表示します。</translation>
    </message>
    <message>
        <source>Prints a font table.</source>
        <translation>フォントテーブルを出力します。</translation>
    </message>
    <message>
        <source>this is no ELF file for an AVR</source>
        <translation>AVR 用の ELF ファイルではありません</translation>
    </message>
    <message>
        <source>this program does not fit an %1, or is damaged</source>
        <translation>このプログラムは %1 に収まらないか、破損しています</translation>
    </message>
    <message>
        <source>this is no Intel HEX file that fits an %1</source>
        <translation>%1 に収まる Intel HEX ファイルではありません</translation>
    </message>
    <message>
        <source>the firmware crashed at address 0x%1</source>
        <translation>ファームウェアがアドレス 0x%1 でクラッシュしました</translation>
    </message>
    <message>
        <source>in all: %1</source>
        <translation>累計: %1</translation>
    </message>
    <message>
        <source>--fault takes a line that leads to the board: %1</source>
        <translation>--fault にはボードにつながる信号線を指定してください: %1</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>書き込めません: %1</translation>
    </message>
    <message>
        <source>Becomes a link to the board&apos;s serial port</source>
        <translation>ボードのシリアルポートへのリンクとして作成するパス</translation>
    </message>
    <message>
        <source>Takes the hardware settings from this design</source>
        <translation>ハードウェア設定をこのデザインから取得する</translation>
    </message>
    <message>
        <source>How long the panel stays busy after an ordinary instruction</source>
        <translation>通常の命令の後にパネルがビジーになる時間</translation>
    </message>
    <message>
        <source>Keeps the panel&apos;s dots in this file</source>
        <translation>パネルのドットをこのファイルに随時保存する</translation>
    </message>
    <message>
        <source>Keeps what the panel reads in this file</source>
        <translation>パネルに表示中の文字をこのファイルに随時保存する</translation>
    </message>
    <message>
        <source>Records the pins</source>
        <translation>ピンの状態を記録する</translation>
    </message>
    <message>
        <source>Runs this program instead of the bridge</source>
        <translation>ブリッジの代わりにこのプログラムを実行する</translation>
    </message>
    <message>
        <source>Starts this at each reset, and minds the port&apos;s speed</source>
        <translation>リセットのたびにこれを起動し、ポートの通信速度も考慮する</translation>
    </message>
    <message>
        <source>The board&apos;s program does nothing</source>
        <translation>ボードのプログラムを何もしない状態にする</translation>
    </message>
    <message>
        <source>Breaks a line: low, high or open, as in DB5=open; repeatable</source>
        <translation>信号線を故障させる: low、high、open のいずれか（例: DB5=open、複数指定可）</translation>
    </message>
    <message>
        <source>Runs a board in simavr, wired to an emulated panel, until it is terminated.
Opening its port resets the board, as does SIGUSR1. SIGUSR2 switches the panel off and on.</source>
        <translation>エミュレートしたパネルに配線したボードを、終了されるまで simavr で実行します。
ポートを開くか SIGUSR1 を送るとボードがリセットされます。SIGUSR2 でパネルの電源を入れ直します。</translation>
    </message>
    <message>
        <source>no pseudo-terminal can be opened: %1</source>
        <translation>擬似端末を開けません: %1</translation>
    </message>
    <message>
        <source>the link cannot be made: %1</source>
        <translation>リンクを作成できません: %1</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>解析</translation>
    </message>
    <message>
        <source>&amp;Bus Inspector</source>
        <translation>バスインスペクタ(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Update Cost</source>
        <translation>更新コスト(&amp;U)</translation>
    </message>
    <message>
        <source>Burn-&amp;In</source>
        <translation>焼き付き(&amp;I)</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>解析の種類</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>The design has changed since this was worked out.</source>
        <translation>この解析の後にデザインが変更されました。</translation>
    </message>
    <message>
        <source>The work was cancelled, so this is out of date.</source>
        <translation>処理がキャンセルされたため、この結果は最新ではありません。</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Coming from</source>
        <translation>遷移元</translation>
    </message>
    <message>
        <source>Back to the Design</source>
        <translation>デザインに戻る</translation>
    </message>
    <message>
        <source>Open Capture…</source>
        <translation>キャプチャを開く…</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>命令リスト</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>指摘事項</translation>
    </message>
    <message>
        <source>No findings: timing and instructions are within the datasheets.</source>
        <translation>指摘事項はありません。タイミングも命令もデータシートの規定内です。</translation>
    </message>
    <message>
        <source>A click leads to the first breach; Enter or a double click to the next</source>
        <translation>クリックで最初の該当箇所へ、Enter かダブルクリックで次へ移動します</translation>
    </message>
    <message>
        <source>Open Capture</source>
        <translation>キャプチャを開く</translation>
    </message>
    <message>
        <source>the panel shows this picture already, so nothing is sent</source>
        <translation>パネルは既にこの内容を表示しているため、何も送信されません</translation>
    </message>
    <message>
        <source>Driving the pins…</source>
        <translation>ピンを駆動中…</translation>
    </message>
    <message>
        <source>Reading the capture…</source>
        <translation>キャプチャを読み込み中…</translation>
    </message>
    <message>
        <source>%1 on %2, %3. Instructions: %4, edges: %5</source>
        <translation>%1（%2、%3）&#x3000;命令数: %4、エッジ数: %5</translation>
    </message>
    <message>
        <source>Power-on</source>
        <translation>電源投入</translation>
    </message>
    <message>
        <source>at power-on</source>
        <translation>電源投入時</translation>
    </message>
    <message>
        <source>after power-on</source>
        <translation>電源投入後</translation>
    </message>
    <message>
        <source>after start-up</source>
        <translation>初期化後</translation>
    </message>
    <message>
        <source>When the recording began; the same as --powered and --started</source>
        <translation>記録を開始した時点。--powered、--started と同じです</translation>
    </message>
    <message>
        <source>Such as RS=D0,E=D2</source>
        <translation>例: RS=D0,E=D2</translation>
    </message>
    <message>
        <source>For channels whose names are not known; the same as --signal</source>
        <translation>名前を認識できないチャンネルに使います。--signal と同じです</translation>
    </message>
    <message>
        <source>Drops what the slowest chip would drop</source>
        <translation>最も遅いチップが取りこぼすものを破棄します</translation>
    </message>
    <message>
        <source>More hardware settings…</source>
        <translation>ハードウェアの詳細…</translation>
    </message>
    <message>
        <source>Hardware of the Capture</source>
        <translation>キャプチャのハードウェア</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>モジュール</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>バス</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>厳密</translation>
    </message>
    <message>
        <source>on</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Cursor, blink</source>
        <translation>カーソル、点滅</translation>
    </message>
    <message>
        <source>Entry mode</source>
        <translation>エントリモード</translation>
    </message>
    <message>
        <source>up, shift %1</source>
        <translation>加算、シフト %1</translation>
    </message>
    <message>
        <source>down, shift %1</source>
        <translation>減算、シフト %1</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>ライン数</translation>
    </message>
    <message>
        <source>Shifted left by</source>
        <translation>左シフト量</translation>
    </message>
    <message>
        <source>Font table</source>
        <translation>フォントテーブル</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>インターフェース</translation>
    </message>
    <message>
        <source>4-bit</source>
        <translation>4 ビット</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 ビット</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>Double height</source>
        <translation>縦倍角</translation>
    </message>
    <message>
        <source>%1, format %2</source>
        <translation>%1、形式 %2</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反転表示</translation>
    </message>
    <message>
        <source>CGRAM blink</source>
        <translation>CGRAM 点滅</translation>
    </message>
    <message>
        <source>Dot scroll</source>
        <translation>ドットスクロール</translation>
    </message>
    <message>
        <source>%1, mask %2</source>
        <translation>%1、マスク %2</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>フェード</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>レギュレータ</translation>
    </message>
    <message>
        <source>Segment wiring</source>
        <translation>セグメント配線</translation>
    </message>
    <message>
        <source>Clock, phases</source>
        <translation>クロック、フェーズ</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>パネル</translation>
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
        <translation>レジスタ</translation>
    </message>
    <message>
        <source>Emulated panel</source>
        <translation>エミュレートしたパネル</translation>
    </message>
    <message>
        <source>Glyph %1</source>
        <translation>グリフ %1</translation>
    </message>
    <message>
        <source>Panel (display off)</source>
        <translation>パネル（表示オフ）</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>アドレス %1</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 回/秒</translation>
    </message>
    <message>
        <source>Full redraw: %1</source>
        <translation>全再描画: %1</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>The frame should show for %1</source>
        <translation>フレームの所定の表示時間: %1</translation>
    </message>
    <message>
        <source>Link latency</source>
        <translation>通信遅延</translation>
    </message>
    <message>
        <source>Calculated from the datasheets&apos; waits and a clock of 1 MHz, or 100 kHz on I2C.</source>
        <translation>データシートの待ち時間と 1 MHz（I2C は 100 kHz）のクロックから算出しています。</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Timing the updates…</source>
        <translation>更新時間を計算中…</translation>
    </message>
    <message>
        <source>on %1, %2</source>
        <translation>%1、%2 の場合</translation>
    </message>
    <message>
        <source>Nothing here is animated.</source>
        <translation>アニメーションはありません。</translation>
    </message>
    <message>
        <source>If every frame took as long as the slowest</source>
        <translation>全フレームが最も遅いフレームと同じ時間を要する場合</translation>
    </message>
    <message>
        <source>If every cell and glyph were written each time</source>
        <translation>毎回すべてのセルとグリフを書き込む場合</translation>
    </message>
    <message>
        <source>From a change of the picture to the bridge&apos;s reply</source>
        <translation>表示内容の変更からブリッジの応答まで</translation>
    </message>
    <message>
        <source>Connect a real panel in the Live Panel dock. Each update that it gets is then timed here.</source>
        <translation>「ライブパネル」ドックで実機のパネルを接続すると、更新ごとの所要時間がここに表示されます。</translation>
    </message>
    <message>
        <source>of the latest updates; at worst %1</source>
        <translation>直近の更新（最悪値 %1）</translation>
    </message>
    <message>
        <source>Update %1: %2</source>
        <translation>更新 %1: %2</translation>
    </message>
    <message>
        <source>All screens</source>
        <translation>すべての画面</translation>
    </message>
    <message>
        <source>Slowest first</source>
        <translation>遅い順</translation>
    </message>
    <message>
        <source>Slowest screen change</source>
        <translation>最も遅い画面遷移</translation>
    </message>
    <message>
        <source>Slowest animation frame</source>
        <translation>最も遅いフレーム</translation>
    </message>
    <message>
        <source>Frame rate within reach</source>
        <translation>可能なフレームレート</translation>
    </message>
    <message>
        <source>Frame rate with full redraws</source>
        <translation>全再描画時のフレームレート</translation>
    </message>
    <message>
        <source>Median link latency</source>
        <translation>通信遅延の中央値</translation>
    </message>
    <message>
        <source>Updates</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Buses</source>
        <translation>バス</translation>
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
        <translation>%1%</translation>
    </message>
    <message>
        <source>Time, ms</source>
        <translation>時刻 (ms)</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Zoom out (-)</source>
        <translation>縮小 (-)</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation>拡大 (+)</translation>
    </message>
    <message>
        <source>Show all (0)</source>
        <translation>全体を表示 (0)</translation>
    </message>
    <message>
        <source>Save as Image…</source>
        <translation>画像として保存…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注記</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Save as Image</source>
        <translation>画像として保存</translation>
    </message>
    <message>
        <source>PNG files (*.png)</source>
        <translation>PNG ファイル (*.png)</translation>
    </message>
    <message>
        <source>The image was not saved.</source>
        <translation>画像を保存できませんでした。</translation>
    </message>
    <message>
        <source>Full redraw</source>
        <translation>全再描画</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Slower than its frame</source>
        <translation>フレーム時間を超過</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Zoom to the instruction</source>
        <translation>この命令を拡大</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>デコード</translation>
    </message>
    <message>
        <source>%1 is high</source>
        <translation>%1 は High</translation>
    </message>
    <message>
        <source>%1 is low</source>
        <translation>%1 は Low</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1（%2 間）</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>対策なし</translation>
    </message>
    <message>
        <source>Dimmed when idle</source>
        <translation>待機時に減光</translation>
    </message>
    <message>
        <source>Blank when idle</source>
        <translation>待機時に消灯</translation>
    </message>
    <message>
        <source>Shifted</source>
        <translation>位置シフト</translation>
    </message>
    <message>
        <source>The other rows show what each remedy would gain. Pick one to see its heat map.</source>
        <translation>ほかの行は各対策の効果です。選ぶとそのヒートマップを表示します。</translation>
    </message>
    <message>
        <source>A quarter of the contrast while idle. Export C offers this.</source>
        <translation>待機中はコントラストを 1/4 にします。「C エクスポート」で設定できます。</translation>
    </message>
    <message>
        <source>The display is off while idle. Export C offers this.</source>
        <translation>待機中は表示をオフにします。「C エクスポート」で設定できます。</translation>
    </message>
    <message>
        <source>Your firmware would move the picture sideways. Screens without the free columns for that: %1.</source>
        <translation>ファームウェア側で表示を左右に動かします。そのための空き列がない画面の数: %1。</translation>
    </message>
    <message>
        <source>never</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Row %1, column %2, dot %3 across and %4 down</source>
        <translation>%1 行 %2 列、左から %3、上から %4 番目のドット</translation>
    </message>
    <message>
        <source>Lit %1 of the time</source>
        <translation>点灯時間の割合: %1</translation>
    </message>
    <message>
        <source>Half as bright after about %1</source>
        <translation>約 %1で輝度が半減</translation>
    </message>
    <message>
        <source>At the end of year %1: %2</source>
        <translation>%1 年経過時: %2</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>輝度</translation>
    </message>
    <message>
        <source>Remedies</source>
        <translation>対策</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>アドバイス</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>計算モデル</translation>
    </message>
    <message>
        <source>Idle, % of the time</source>
        <translation>待機率 (%)</translation>
    </message>
    <message>
        <source>Shift, cells</source>
        <translation>シフト (セル)</translation>
    </message>
    <message>
        <source>Age, years</source>
        <translation>使用年数</translation>
    </message>
    <message>
        <source>Adding up the dots…</source>
        <translation>ドットを集計中…</translation>
    </message>
    <message>
        <source>Unevenness is how much darker the most-used dot is than the least-used one. From %1 on it counts as a ghost image.</source>
        <translation>輝度ムラは、最多点灯ドットが最少点灯ドットよりどれだけ暗いかを表します。%1 以上を残像とみなします。</translation>
    </message>
    <message>
        <source>Peak duty</source>
        <translation>最大点灯率</translation>
    </message>
    <message>
        <source>Half bright in</source>
        <translation>輝度半減</translation>
    </message>
    <message>
        <source>Ghost in</source>
        <translation>残像発生</translation>
    </message>
    <message>
        <source>Uneven by</source>
        <translation>輝度ムラ</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>効果</translation>
    </message>
    <message>
        <source>The share of the time for which the most-used dot is lit</source>
        <translation>最多点灯ドットが点灯している時間の割合</translation>
    </message>
    <message>
        <source>When the most-used dot reaches half its brightness</source>
        <translation>最多点灯ドットの輝度が半減するまでの期間</translation>
    </message>
    <message>
        <source>When it is %1 darker than the least-used dot</source>
        <translation>最少点灯ドットより %1 暗くなるまでの期間</translation>
    </message>
    <message>
        <source>How much darker it is than the least-used dot, at the age set above</source>
        <translation>上で設定した使用年数の時点で、最少点灯ドットよりどれだけ暗いか</translation>
    </message>
    <message>
        <source>How many times less the most-used dot wears</source>
        <translation>最多点灯ドットの劣化が何分の 1 になるか</translation>
    </message>
    <message>
        <source>× %L1</source>
        <translation>× %L1</translation>
    </message>
    <message>
        <source>No dot is ever lit.</source>
        <translation>点灯するドットがありません。</translation>
    </message>
    <message>
        <source>Without a rated life there is no estimate.</source>
        <translation>定格寿命が不明のため、推定できません。</translation>
    </message>
    <message>
        <source>of the most-used dot, by years of running (estimate)</source>
        <translation>最多点灯ドットの使用年数による変化（推定）</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>%1後</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The share of the time for which each dot is lit. %1, on %2</source>
        <translation>各ドットが点灯している時間の割合。%1、%2</translation>
    </message>
    <message>
        <source>All, each for its dwell time</source>
        <translation>すべて（表示時間で加重）</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>点灯率</translation>
    </message>
    <message>
        <source>Type at the caret. The arrows move it; with Shift they select, with Ctrl they move the selection, and with both they resize it.</source>
        <translation>キャレットの位置に入力します。矢印キーで移動、Shift 併用で選択、Ctrl 併用で選択要素の移動、両方の併用でサイズ変更ができます。</translation>
    </message>
    <message>
        <source>%1 at row %2, column %3</source>
        <translation>%1（%2 行 %3 列）</translation>
    </message>
    <message>
        <source>The row is full. Press Enter for the next one.</source>
        <translation>この行はいっぱいです。Enter で次の行に移ります。</translation>
    </message>
    <message>
        <source>This element cannot be typed on. Press F2 to edit it in the inspector.</source>
        <translation>この要素には直接入力できません。F2 を押してインスペクタで編集してください。</translation>
    </message>
    <message>
        <source>Press F5 to stop playing and edit again.</source>
        <translation>編集に戻るには、F5 で再生を停止してください。</translation>
    </message>
    <message>
        <source>Drag it onto the panel, or click to add it.</source>
        <translation>パネルにドラッグするか、クリックして追加します。</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>ウィンドウに合わせる(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>実寸(&amp;A)</translation>
    </message>
    <message>
        <source>Mark Cells That Use a &amp;Slot</source>
        <translation>スロットを使うセルを強調(&amp;S)</translation>
    </message>
    <message>
        <source>Mark Cells with &amp;Problems</source>
        <translation>問題のあるセルを強調(&amp;P)</translation>
    </message>
    <message>
        <source>Glyph slots in use</source>
        <translation>使用中のグリフスロット</translation>
    </message>
    <message>
        <source>A panel shows at most eight custom glyphs at once. This is the most that the screen can need, at any value and time.</source>
        <translation>パネルが同時に表示できるカスタムグリフは 8 個までです。これは、あらゆる値と時点を通じてこの画面が必要とする最大数です。</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>スロット %1</translation>
    </message>
    <message>
        <source>Slots %1/%2</source>
        <translation>スロット %1/%2</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>free</source>
        <translation>空き</translation>
    </message>
    <message>
        <source>Slot %1 holds %2, for the element at row %3, column %4.</source>
        <translation>スロット %1 には、%3 行 %4 列の要素が使う %2 が入っています。</translation>
    </message>
    <message>
        <source>Kept for another value or frame: %1.</source>
        <translation>別の値やフレーム用に確保: %1。</translation>
    </message>
    <message>
        <source>This slot is free.</source>
        <translation>このスロットは空いています。</translation>
    </message>
    <message>
        <source>Add Screen</source>
        <translation>画面を追加</translation>
    </message>
    <message>
        <source>Delete Screen</source>
        <translation>画面を削除</translation>
    </message>
    <message>
        <source>Move Screen</source>
        <translation>画面を移動</translation>
    </message>
    <message>
        <source>this name is taken</source>
        <translation>この名前は既に使われています</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>“%1” is still used on %2. Undo brings it back.</source>
        <translation>「%1」はまだ %2 で使われています。「元に戻す」で復元できます。</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>On</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Add Element</source>
        <translation>要素を追加</translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation>グリフを追加</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>整列</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>サイズ変更</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Characters that found no room and were left out: %1, the first in line %2</source>
        <translation>入りきらずに省いた文字: %1 個（最初は %2 行目）</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Dotcell designs (*.dotcell)</source>
        <translation>Dotcell デザイン (*.dotcell)</translation>
    </message>
    <message>
        <source>Autosave does not work, so save often. Its copy %1</source>
        <translation>自動保存が機能していません。こまめに保存してください。自動保存のコピー: %1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>“%1” has unsaved changes.</source>
        <translation>「%1」に未保存の変更があります。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>破棄(&amp;D)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>New Design</source>
        <translation>新規デザイン</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Opening the design…</source>
        <translation>デザインを開いています…</translation>
    </message>
    <message>
        <source>Mend the Hardware Settings</source>
        <translation>ハードウェア設定の修正</translation>
    </message>
    <message>
        <source>The design cannot be opened.</source>
        <translation>デザインを開けません。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Source code (*.ino *.c *.cpp *.h *.py *.js *.asm *.s *.bas *.yaml)</source>
        <translation>ソースコード (*.ino *.c *.cpp *.h *.py *.js *.asm *.s *.bas *.yaml)</translation>
    </message>
    <message>
        <source>Images (*.png *.bmp *.gif)</source>
        <translation>画像 (*.png *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Mock-ups and stream listings (*.txt)</source>
        <translation>モックアップとストリームリスト (*.txt)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>The clipboard holds nothing to import.</source>
        <translation>クリップボードにインポートできるものがありません。</translation>
    </message>
    <message>
        <source>Copy source code with glyphs, an image or a text mock-up first.</source>
        <translation>先に、グリフを含むソースコード、画像、テキストのモックアップのいずれかをコピーしてください。</translation>
    </message>
    <message>
        <source>This is the recovered design, not %1.</source>
        <translation>これは復元したデザインで、%1 ではありません。</translation>
    </message>
    <message>
        <source>Open That</source>
        <translation>そちらを開く</translation>
    </message>
    <message>
        <source>an untitled design</source>
        <translation>無題のデザイン</translation>
    </message>
    <message>
        <source>Dotcell ended with unsaved changes to %1. It kept a copy from %2.</source>
        <translation>「%1」の変更を保存しないまま Dotcell が終了しました。%2 時点のコピーが残っています。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>次回に確認</translation>
    </message>
    <message>
        <source>The copy cannot be opened.</source>
        <translation>コピーを開けません。</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>復元したデザイン</translation>
    </message>
    <message>
        <source>Another program has changed “%1” since it was opened.</source>
        <translation>「%1」は、開いた後に別のプログラムで変更されています。</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>上書き(&amp;O)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>Saving the design…</source>
        <translation>デザインを保存中…</translation>
    </message>
    <message>
        <source>The design was not saved. Your edits are still open, and any old file is unchanged.</source>
        <translation>デザインを保存できませんでした。編集内容は残っており、既存のファイルも変更されていません。</translation>
    </message>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>別の場所に保存(&amp;E)…</translation>
    </message>
    <message>
        <source>The file is no longer on disk.</source>
        <translation>ファイルがディスク上からなくなりました。</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>保存し直す</translation>
    </message>
    <message>
        <source>The file has changed on disk, and you have unsaved changes here.</source>
        <translation>ディスク上のファイルが変更されましたが、こちらにも未保存の変更があります。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>編集内容を保持</translation>
    </message>
    <message>
        <source>The file has changed on disk, and was not reloaded: %1</source>
        <translation>ディスク上のファイルが変更されましたが、再読み込みできませんでした: %1</translation>
    </message>
    <message>
        <source>The file changed on disk and was reloaded. Undo brings back what was here.</source>
        <translation>ディスク上のファイルが変更されたため、再読み込みしました。「元に戻す」で前の内容に戻せます。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>エクスポート先</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダ</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>エクスポートに失敗しました。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Arrays, for my own driver</source>
        <translation>配列（自作ドライバ用）</translation>
    </message>
    <message>
        <source>C, with player and driver</source>
        <translation>C（プレーヤとドライバ付き）</translation>
    </message>
    <message>
        <source>Arduino sketch</source>
        <translation>Arduino スケッチ</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>出力形式</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>接頭辞</translation>
    </message>
    <message>
        <source>Dim when idle</source>
        <translation>待機時に減光</translation>
    </message>
    <message>
        <source>Glyphs in binary</source>
        <translation>グリフを 2 進表記</translation>
    </message>
    <message>
        <source>In PROGMEM</source>
        <translation>PROGMEM に配置</translation>
    </message>
    <message>
        <source>Generating the files…</source>
        <translation>ファイルを生成中…</translation>
    </message>
    <message>
        <source>%1 (yours, never replaced)</source>
        <translation>%1（ユーザー用、上書きなし）</translation>
    </message>
    <message>
        <source>Checking the design…</source>
        <translation>デザインを検査中…</translation>
    </message>
    <message>
        <source>The design has errors, so the panel would not show what it should. Mend them, then export again.</source>
        <translation>デザインにエラーがあるため、パネルに正しく表示されません。修正してから、もう一度エクスポートしてください。</translation>
    </message>
    <message>
        <source>Show the &amp;Problems</source>
        <translation>問題を表示(&amp;P)</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 にエクスポートしました</translation>
    </message>
    <message>
        <source>Save as %1</source>
        <translation>%1 として保存</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 ファイル (*.%2)</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>描画中…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>画像を保存できませんでした。</translation>
    </message>
    <message>
        <source>The screen is on the clipboard as a picture.</source>
        <translation>画面を画像としてクリップボードにコピーしました。</translation>
    </message>
    <message>
        <source>Font table to browse</source>
        <translation>表示するフォントテーブル</translation>
    </message>
    <message>
        <source>Search by character, name or code</source>
        <translation>文字、名前、コードで検索</translation>
    </message>
    <message>
        <source>Chosen code</source>
        <translation>選択中のコード</translation>
    </message>
    <message>
        <source>This table has no such character. Type it all the same, and it becomes a custom glyph where one is known.</source>
        <translation>このテーブルにはない文字です。そのまま入力すると、既知の文字ならカスタムグリフになります。</translation>
    </message>
    <message>
        <source>Start from a ROM Character</source>
        <translation>ROM の文字から作成</translation>
    </message>
    <message>
        <source>Font chart</source>
        <translation>文字コード表</translation>
    </message>
    <message>
        <source>Code 0x%1 (%2)</source>
        <translation>コード 0x%1 (%2)</translation>
    </message>
    <message>
        <source>A slot for a custom glyph</source>
        <translation>カスタムグリフ用のスロット</translation>
    </message>
    <message>
        <source>No character in Unicode</source>
        <translation>Unicode に該当文字なし</translation>
    </message>
    <message>
        <source>The sources leave this code in doubt.</source>
        <translation>このコードは資料からは確定できません。</translation>
    </message>
    <message>
        <source>Lacks %1. Slots needed: %2.</source>
        <translation>不足文字: %1。必要スロット数: %2。</translation>
    </message>
    <message>
        <source>No glyph for %1.</source>
        <translation>%1 のグリフがありません。</translation>
    </message>
    <message>
        <source>All in the ROM.</source>
        <translation>すべて ROM にあります。</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>文</translation>
    </message>
    <message>
        <source>Type a sentence</source>
        <translation>文を入力</translation>
    </message>
    <message>
        <source>The sentence in every table</source>
        <translation>各テーブルでの文の表示</translation>
    </message>
    <message>
        <source>Amber letters take one of the eight slots. Red ones stand in for a character that has no glyph.</source>
        <translation>オレンジ色の文字は 8 つのスロットの 1 つを使います。赤い文字は、グリフのない文字の代替です。</translation>
    </message>
    <message>
        <source>Left table</source>
        <translation>左のテーブル</translation>
    </message>
    <message>
        <source>Right table</source>
        <translation>右のテーブル</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>相違点</translation>
    </message>
    <message>
        <source>Codes that differ: %1. Those with the same dots are dimmed.</source>
        <translation>異なるコード: %1 個。ドットが同じものは薄く表示しています。</translation>
    </message>
    <message>
        <source>Compare Font Tables</source>
        <translation>フォントテーブルの比較</translation>
    </message>
    <message>
        <source>A Sentence in Every Table</source>
        <translation>文を全テーブルで比較</translation>
    </message>
    <message>
        <source>Two Tables</source>
        <translation>2 テーブル比較</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>New Glyph</source>
        <translation>新規グリフ</translation>
    </message>
    <message>
        <source>No glyphs yet. Press New Glyph to draw one, or take one from the Library.</source>
        <translation>グリフはまだありません。「新規グリフ」で描くか、ライブラリから選んでください。</translation>
    </message>
    <message>
        <source>Duplicate Glyph</source>
        <translation>グリフを複製</translation>
    </message>
    <message>
        <source>Put on Screen</source>
        <translation>画面に配置</translation>
    </message>
    <message>
        <source>Puts the glyph at the caret. You can also drag it from the list onto the panel.</source>
        <translation>グリフをキャレットの位置に配置します。一覧からパネルにドラッグすることもできます。</translation>
    </message>
    <message>
        <source>Delete Glyph</source>
        <translation>グリフを削除</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>描画</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>左にシフト</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>右にシフト</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>上にシフト</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>下にシフト</translation>
    </message>
    <message>
        <source>Flip Left and Right</source>
        <translation>左右反転</translation>
    </message>
    <message>
        <source>Flip Top and Bottom</source>
        <translation>上下反転</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>明暗反転</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Start from a ROM Character…</source>
        <translation>ROM の文字から作成…</translation>
    </message>
    <message>
        <source>Cells across</source>
        <translation>横のセル数</translation>
    </message>
    <message>
        <source>Cells down</source>
        <translation>縦のセル数</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Add Frame</source>
        <translation>フレーム追加</translation>
    </message>
    <message>
        <source>Copies this frame. A glyph with several frames is animated.</source>
        <translation>このフレームを複製します。複数のフレームを持つグリフはアニメーションになります。</translation>
    </message>
    <message>
        <source>Delete Frame</source>
        <translation>フレームを削除</translation>
    </message>
    <message>
        <source>Onion Skin</source>
        <translation>オニオンスキン</translation>
    </message>
    <message>
        <source>Time of each frame</source>
        <translation>各フレームの表示時間</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Start from Character</source>
        <translation>文字から作成</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>フレーム %1</translation>
    </message>
    <message>
        <source>Glyph dots</source>
        <translation>グリフのドット</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>ライブラリ</translation>
    </message>
    <message>
        <source>Search icons</source>
        <translation>アイコンを検索</translation>
    </message>
    <message>
        <source>Drag one onto the panel. It joins your glyphs, to change as you like.</source>
        <translation>パネルにドラッグすると、グリフに追加されて自由に編集できます。</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>キリル文字</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>ギリシャ語</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>トルコ語</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>バルト諸語</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日本語</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>中国語</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韓国語</translation>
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
        <translation>UTF-8 または UTF-16</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>Hold time</source>
        <translation>保持時間</translation>
    </message>
    <message>
        <source>Began after start-up</source>
        <translation>初期化後に記録開始</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>Import from the Clipboard</source>
        <translation>クリップボードからインポート</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 のインポート</translation>
    </message>
    <message>
        <source>An image</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>A capture or listing</source>
        <translation>キャプチャ/リスト</translation>
    </message>
    <message>
        <source>The open design</source>
        <translation>現在のデザイン</translation>
    </message>
    <message>
        <source>A new design</source>
        <translation>新規デザイン</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>注記</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>インポート(&amp;I)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>読み込み中…</translation>
    </message>
    <message>
        <source>Such as RS=D0, E=D1</source>
        <translation>例: RS=D0, E=D1</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Put into</source>
        <translation>追加先</translation>
    </message>
    <message>
        <source>A new design can have another module and bus.</source>
        <translation>新規デザインには別のモジュールとバスを指定できます。</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>The brightness, up to 255, that parts dark pixels from light.</source>
        <translation>ピクセルの明暗を分ける明るさ（最大 255）です。</translation>
    </message>
    <message>
        <source>Pixels per dot</source>
        <translation>ピクセル/ドット</translation>
    </message>
    <message>
        <source>A glyph for each cell</source>
        <translation>セルごとにグリフ化</translation>
    </message>
    <message>
        <source>How long a picture must stand to be a screen.</source>
        <translation>画面とみなすのに必要な、同じ表示が続く時間です。</translation>
    </message>
    <message>
        <source>For channels that are not named after the module&apos;s pins.</source>
        <translation>名前がモジュールのピン名と異なるチャンネルに使います。</translation>
    </message>
    <message>
        <source>Module for the New Design</source>
        <translation>新規デザインのモジュール</translation>
    </message>
    <message>
        <source>%1, %2…</source>
        <translation>%1、%2…</translation>
    </message>
    <message>
        <source>And %1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>There is nothing new to import.</source>
        <translation>新たにインポートするものはありません。</translation>
    </message>
    <message>
        <source>At %1 ms</source>
        <translation>%1 ms 時点</translation>
    </message>
    <message>
        <source>Imported %1. Under Glyphs, Put on Screen places the chosen one.</source>
        <translation>%1をインポートしました。「グリフ」の「画面に配置」で、選んだグリフを配置できます。</translation>
    </message>
    <message>
        <source>Imported %1.</source>
        <translation>%1をインポートしました。</translation>
    </message>
    <message>
        <source>The file cannot be imported.</source>
        <translation>ファイルをインポートできません。</translation>
    </message>
    <message>
        <source>Inspected</source>
        <translation>編集対象</translation>
    </message>
    <message>
        <source>Show the screen&apos;s own properties (Esc)</source>
        <translation>画面自体のプロパティを表示 (Esc)</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（なし）</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation>プロパティを変更</translation>
    </message>
    <message>
        <source>Only a US2066 module has this.</source>
        <translation>US2066 モジュール専用の機能です。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Untranslated</source>
        <translation>翻訳なし</translation>
    </message>
    <message>
        <source>The same text in every language.</source>
        <translation>すべての言語で同じテキストを使います。</translation>
    </message>
    <message>
        <source>Add Option</source>
        <translation>選択肢を追加</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>New Variable</source>
        <translation>新規変数</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>変数を追加</translation>
    </message>
    <message>
        <source>Delete Variable</source>
        <translation>変数を削除</translation>
    </message>
    <message>
        <source>The language was not added.</source>
        <translation>言語を追加できませんでした。</translation>
    </message>
    <message>
        <source>Add Language</source>
        <translation>言語を追加</translation>
    </message>
    <message>
        <source>The name was not changed.</source>
        <translation>名前を変更できませんでした。</translation>
    </message>
    <message>
        <source>Remove Language</source>
        <translation>言語を削除</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>The language that is shown and edited</source>
        <translation>表示・編集する言語</translation>
    </message>
    <message>
        <source>Re&amp;move Language</source>
        <translation>言語を削除(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Add Language…</source>
        <translation>言語を追加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Rename Language…</source>
        <translation>言語名を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>E&amp;xport Translations…</source>
        <translation>翻訳をエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Import Translations…</source>
        <translation>翻訳をインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Export Translations</source>
        <translation>翻訳をエクスポート</translation>
    </message>
    <message>
        <source>Collecting the texts…</source>
        <translation>テキストを収集中…</translation>
    </message>
    <message>
        <source>The translations were not saved.</source>
        <translation>翻訳を保存できませんでした。</translation>
    </message>
    <message>
        <source>Import Translations</source>
        <translation>翻訳をインポート</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1、%2 行目: %3</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>翻訳</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>翻訳</translation>
    </message>
    <message>
        <source>Designs screens for character displays.</source>
        <translation>キャラクタディスプレイの画面をデザインします。</translation>
    </message>
    <message>
        <source>Opens one of %1</source>
        <translation>次のいずれかを開く: %1</translation>
    </message>
    <message>
        <source>The design to open, instead of the welcome page.</source>
        <translation>スタートページの代わりに開くデザイン。</translation>
    </message>
    <message>
        <source>Flash the Bridge</source>
        <translation>ブリッジを書き込む</translation>
    </message>
    <message>
        <source>Flashing</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Pick the board&apos;s serial port, or type its path. No other port is ever written to.</source>
        <translation>ボードのシリアルポートを選ぶか、パスを入力します。ほかのポートに書き込むことはありません。</translation>
    </message>
    <message>
        <source>Needed once. It replaces the program that is on the board.</source>
        <translation>初回のみ必要です。ボード上のプログラムは上書きされます。</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Plug the board in</source>
        <translation>ボードを接続してください</translation>
    </message>
    <message>
        <source>Pick the board&apos;s port</source>
        <translation>ボードのポートを選択</translation>
    </message>
    <message>
        <source>This replaces the program on the %1 at %2.</source>
        <translation>%2 に接続された %1 のプログラムを上書きします。</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>書き込む</translation>
    </message>
    <message>
        <source>The bridge is on the board, and answers.</source>
        <translation>ブリッジをボードに書き込み、応答を確認しました。</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>危険</translation>
    </message>
    <message>
        <source>Jumpers and cautions</source>
        <translation>ジャンパと注意事項</translation>
    </message>
    <message>
        <source>Connect a Panel</source>
        <translation>パネルの接続</translation>
    </message>
    <message>
        <source>The board is being flashed, and would be left half written.</source>
        <translation>ボードに書き込み中です。中止すると書き込みが不完全なままになります。</translation>
    </message>
    <message>
        <source>Stop Flashing</source>
        <translation>書き込みを中止</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>続行</translation>
    </message>
    <message>
        <source>1  Board</source>
        <translation>1  ボード</translation>
    </message>
    <message>
        <source>2  Wiring</source>
        <translation>2  配線</translation>
    </message>
    <message>
        <source>Module, Bus and Pins…</source>
        <translation>モジュール、バス、ピン…</translation>
    </message>
    <message>
        <source>3  Connect</source>
        <translation>3  接続</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>No pin is driven until you connect.</source>
        <translation>接続するまで、どのピンも駆動されません。</translation>
    </message>
    <message>
        <source>4  Test</source>
        <translation>4  テスト</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>配線</translation>
    </message>
    <message>
        <source>%1 on %2, at %3 V. Unplug the board, and wire it as drawn.</source>
        <translation>%1（%2、%3 V）。ボードのケーブルを抜いてから、図のとおりに配線してください。</translation>
    </message>
    <message>
        <source>Backpack</source>
        <translation>I2C 変換基板</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>切断</translation>
    </message>
    <message>
        <source>I have wired it as the warning says</source>
        <translation>警告のとおりに配線しました</translation>
    </message>
    <message>
        <source>The hardware settings have changed. Check the wiring, then connect again.</source>
        <translation>ハードウェア設定が変更されました。配線を確認してから、接続し直してください。</translation>
    </message>
    <message>
        <source>Link state</source>
        <translation>通信状態</translation>
    </message>
    <message>
        <source>Link figures</source>
        <translation>通信統計</translation>
    </message>
    <message>
        <source>Link message</source>
        <translation>通信メッセージ</translation>
    </message>
    <message>
        <source>The time from the last change to the bridge&apos;s reply, and the frames that had to be sent again.</source>
        <translation>最後の変更からブリッジの応答までの時間と、再送したフレームの数です。</translation>
    </message>
    <message>
        <source>Live on %1</source>
        <translation>%1 でライブ表示中</translation>
    </message>
    <message>
        <source>Reconnecting to %1…</source>
        <translation>%1 に再接続中…</translation>
    </message>
    <message>
        <source>Not connected to %1</source>
        <translation>%1 に未接続</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>%1 に接続中…</translation>
    </message>
    <message>
        <source>Latency: %1   Retries: %2</source>
        <translation>遅延: %1   再送: %2</translation>
    </message>
    <message>
        <source>All Dots</source>
        <translation>全ドット</translation>
    </message>
    <message>
        <source>Font ROM</source>
        <translation>フォント ROM</translation>
    </message>
    <message>
        <source>Self-Test</source>
        <translation>自己診断</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>テスト中…</translation>
    </message>
    <message>
        <source>Tests each data line, and reads back what the panel was sent.</source>
        <translation>各データ線をテストし、パネルに送った内容を読み戻します。</translation>
    </message>
    <message>
        <source>Change Hardware</source>
        <translation>ハードウェアを変更</translation>
    </message>
    <message>
        <source>The design now uses %1.</source>
        <translation>デザインで %1 を使うようにしました。</translation>
    </message>
    <message>
        <source>Test report</source>
        <translation>テスト結果</translation>
    </message>
    <message>
        <source>Connect a Pa&amp;nel…</source>
        <translation>パネルを接続(&amp;N)…</translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation>接続…</translation>
    </message>
    <message>
        <source>Wire, flash, connect and test a real panel</source>
        <translation>実機のパネルの配線、書き込み、接続、テストを行います</translation>
    </message>
    <message>
        <source>Restart the panel and repaint it</source>
        <translation>パネルを再起動して再描画</translation>
    </message>
    <message>
        <source>Virtual panel</source>
        <translation>仮想パネル</translation>
    </message>
    <message>
        <source>Assistant…</source>
        <translation>接続ガイド…</translation>
    </message>
    <message>
        <source>Level shifter
5 V ⇄ 3.3 V</source>
        <translation>レベルシフタ
5 V ⇄ 3.3 V</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 で %2 へ</translation>
    </message>
    <message>
        <source>Back to the Samples</source>
        <translation>サンプル値に戻す</translation>
    </message>
    <message>
        <source>The Up key, in play mode</source>
        <translation>再生モードでは ↑ キー</translation>
    </message>
    <message>
        <source>The Down key, in play mode</source>
        <translation>再生モードでは ↓ キー</translation>
    </message>
    <message>
        <source>The Enter key, in play mode</source>
        <translation>再生モードでは Enter キー</translation>
    </message>
    <message>
        <source>The Esc key, in play mode</source>
        <translation>再生モードでは Esc キー</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>%1 行 %2 列</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>No problems: every screen fits, in every language and at every value.</source>
        <translation>問題はありません。すべての画面が、どの言語でもどの値でも収まります。</translation>
    </message>
    <message>
        <source>More follow once these are mended.</source>
        <translation>これらを修正すると、続きが表示されます。</translation>
    </message>
    <message>
        <source>New Screen</source>
        <translation>新規画面</translation>
    </message>
    <message>
        <source>A design keeps at least one screen.</source>
        <translation>デザインには画面が 1 つ以上必要です。</translation>
    </message>
    <message>
        <source>D&amp;uplicate Screen</source>
        <translation>画面を複製(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;New Screen</source>
        <translation>新規画面(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rename Screen</source>
        <translation>画面名を変更(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Delete Screen</source>
        <translation>画面を削除(&amp;D)</translation>
    </message>
    <message>
        <source>Move Screen U&amp;p</source>
        <translation>画面を上へ移動(&amp;P)</translation>
    </message>
    <message>
        <source>Move Screen D&amp;own</source>
        <translation>画面を下へ移動(&amp;O)</translation>
    </message>
    <message>
        <source>Pre&amp;vious Screen</source>
        <translation>前の画面(&amp;V)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Screen</source>
        <translation>次の画面(&amp;X)</translation>
    </message>
    <message>
        <source>%1 × %2, %3</source>
        <translation>%1 × %2、%3</translation>
    </message>
    <message>
        <source>%1, on %2 at %3 V.
Bridge pins: %4</source>
        <translation>%1、%2、%3 V。
ブリッジのピン: %4</translation>
    </message>
    <message>
        <source>A full part number, such as NHD-0216KZW-AY5, also sets the colour.</source>
        <translation>NHD-0216KZW-AY5 のような完全な型番を入力すると、色も設定されます。</translation>
    </message>
    <message>
        <source>3C, or 27 for a backpack</source>
        <translation>3C（I2C 変換基板は 27）</translation>
    </message>
    <message>
        <source>Changes, such as rs=A2,rw=none</source>
        <translation>変更点（例: rs=A2,rw=none）</translation>
    </message>
    <message>
        <source>Module File…</source>
        <translation>モジュールファイル…</translation>
    </message>
    <message>
        <source>The module&apos;s default</source>
        <translation>モジュールの既定値</translation>
    </message>
    <message>
        <source>Supply, V</source>
        <translation>電源 (V)</translation>
    </message>
    <message>
        <source>I2C address</source>
        <translation>I2C アドレス</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>You can change all this later. The design loses nothing by it.</source>
        <translation>どの設定も後から変更できます。変更してもデザインの内容は失われません。</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>モジュール</translation>
    </message>
    <message>
        <source>Module File</source>
        <translation>モジュールファイル</translation>
    </message>
    <message>
        <source>Module files (*.json)</source>
        <translation>モジュールファイル (*.json)</translation>
    </message>
    <message>
        <source>The module file cannot be used.</source>
        <translation>このモジュールファイルは使用できません。</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>ハードウェア</translation>
    </message>
    <message>
        <source>Thermostat in four languages</source>
        <translation>4 言語対応サーモスタット</translation>
    </message>
    <message>
        <source>Audio player with marquee and meters</source>
        <translation>マーキーとメーター付きプレーヤ</translation>
    </message>
    <message>
        <source>Settings menu</source>
        <translation>設定メニュー</translation>
    </message>
    <message>
        <source>Clock with big digits</source>
        <translation>大型数字の時計</translation>
    </message>
    <message>
        <source>Japanese instrument panel</source>
        <translation>日本語の計器パネル</translation>
    </message>
    <message>
        <source>Dotcell</source>
        <translation>Dotcell</translation>
    </message>
    <message>
        <source>Design screens for character displays, and see them dot for dot.</source>
        <translation>キャラクタディスプレイの画面をデザインし、ドット単位で確認できます。</translation>
    </message>
    <message>
        <source>Import from the Clipboard…</source>
        <translation>クリップボードからインポート…</translation>
    </message>
    <message>
        <source>New Design…</source>
        <translation>新規デザイン…</translation>
    </message>
    <message>
        <source>Open a Design…</source>
        <translation>デザインを開く…</translation>
    </message>
    <message>
        <source>Import Code, an Image or a Mock-up…</source>
        <translation>コード・画像・モックアップをインポート…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Recent designs</source>
        <translation>最近使ったデザイン</translation>
    </message>
    <message>
        <source>The designs that you save appear here. You can also drop a file on this window.</source>
        <translation>保存したデザインがここに表示されます。このウィンドウにファイルをドロップすることもできます。</translation>
    </message>
    <message>
        <source>Start from an example</source>
        <translation>作例から始める</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>お知らせ</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>Text Field</source>
        <translation>文字列欄</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>バー</translation>
    </message>
    <message>
        <source>Big Number</source>
        <translation>大型数字</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>絵</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>マーキー</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>メニュー</translation>
    </message>
    <message>
        <source>Raw Code</source>
        <translation>生コード</translation>
    </message>
    <message>
        <source>Fixed text, aligned or wrapped.</source>
        <translation>固定のテキスト。位置揃えや折り返しができます。</translation>
    </message>
    <message>
        <source>A live number with decimals and a unit.</source>
        <translation>変数の値を表示する数値。小数と単位に対応します。</translation>
    </message>
    <message>
        <source>Text that the firmware supplies.</source>
        <translation>ファームウェアから渡されるテキスト。</translation>
    </message>
    <message>
        <source>A label or glyph for each value of a variable.</source>
        <translation>変数の値ごとに切り替わるラベルやグリフ。</translation>
    </message>
    <message>
        <source>A bar that grows dot by dot.</source>
        <translation>ドット単位で伸びるバー。</translation>
    </message>
    <message>
        <source>Digits that are two or four rows high.</source>
        <translation>高さが 2 行または 4 行の数字。</translation>
    </message>
    <message>
        <source>A glyph over several cells.</source>
        <translation>複数のセルにまたがるグリフ。</translation>
    </message>
    <message>
        <source>Text that scrolls.</source>
        <translation>スクロールするテキスト。</translation>
    </message>
    <message>
        <source>A list with a selection mark.</source>
        <translation>選択マーク付きのリスト。</translation>
    </message>
    <message>
        <source>One code of the font table, as it is.</source>
        <translation>フォントテーブルのコード 1 つをそのまま表示。</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>時間切れ</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中央</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Report it</source>
        <translation>エラーにする</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>切り詰め</translation>
    </message>
    <message>
        <source>Wrap</source>
        <translation>折り返し</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>ゼロ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>下線</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>両方</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上段</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>中段</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下段</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>アウト</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>明滅</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>フラグ</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>複製(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Delete Element</source>
        <translation>要素を削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>すべて選択(&amp;S)</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>左揃え(&amp;L)</translation>
    </message>
    <message>
        <source>Align &amp;Centre</source>
        <translation>中央揃え(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>右揃え(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>上揃え(&amp;T)</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>下揃え(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Compare Fonts…</source>
        <translation>フォント比較(&amp;C)…</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>キャンバス</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>挿入</translation>
    </message>
    <message>
        <source>Live Panel</source>
        <translation>ライブパネル</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>インスペクタ</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Try It</source>
        <translation>試す</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>停止(&amp;P)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>問題 (%1)</translation>
    </message>
    <message>
        <source>Interface &amp;Language</source>
        <translation>表示言語(&amp;L)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>システムに合わせる(&amp;S)</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translatorcomment>Model-translated, like this whole file. No native speaker has checked it.</translatorcomment>
        <translation>%1（モデルによる翻訳）</translation>
    </message>
    <message>
        <source>Interface Language</source>
        <translation>表示言語</translation>
    </message>
    <message>
        <source>The language changes when Dotcell next starts.</source>
        <translation>言語は Dotcell の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>Arrows, Home, End, Enter</source>
        <translation>矢印、Home、End、Enter</translation>
    </message>
    <message>
        <source>Move the caret</source>
        <translation>キャレットを移動</translation>
    </message>
    <message>
        <source>Insert</source>
        <comment>the key</comment>
        <translation>Insert</translation>
    </message>
    <message>
        <source>Switch between overwriting and inserting</source>
        <translation>上書きと挿入を切り替え</translation>
    </message>
    <message>
        <source>Delete, Ctrl+Delete</source>
        <translation>Delete、Ctrl+Delete</translation>
    </message>
    <message>
        <source>Delete a character, or the whole element</source>
        <translation>1 文字または要素全体を削除</translation>
    </message>
    <message>
        <source>Shift+arrows, Shift+click</source>
        <translation>Shift+矢印、Shift+クリック</translation>
    </message>
    <message>
        <source>Select several elements</source>
        <translation>複数の要素を選択</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Ctrl+矢印</translation>
    </message>
    <message>
        <source>Move the selection</source>
        <translation>選択要素を移動</translation>
    </message>
    <message>
        <source>Ctrl+Shift+arrows</source>
        <translation>Ctrl+Shift+矢印</translation>
    </message>
    <message>
        <source>Resize the element</source>
        <translation>要素のサイズを変更</translation>
    </message>
    <message>
        <source>F2, double click</source>
        <translation>F2、ダブルクリック</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Select nothing, and inspect the screen</source>
        <translation>選択を解除して画面のプロパティを表示</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+ホイール</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>ズーム</translation>
    </message>
    <message>
        <source>Alt+1 to Alt+0, F6</source>
        <translation>Alt+1～Alt+0、F6</translation>
    </message>
    <message>
        <source>Go to a dock, or back to the canvas</source>
        <translation>ドックへ移動、またはキャンバスに戻る</translation>
    </message>
    <message>
        <source>Up, Down, Enter, Esc</source>
        <translation>↑、↓、Enter、Esc</translation>
    </message>
    <message>
        <source>In play mode: up, down, OK, back</source>
        <translation>再生モードでの上、下、OK、戻る</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>ツール</translation>
    </message>
    <message>
        <source>&amp;Welcome Page</source>
        <translation>スタートページ(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>画面(&amp;S)</translation>
    </message>
    <message>
        <source>S&amp;hare</source>
        <translation>共有(&amp;H)</translation>
    </message>
    <message>
        <source>Screen as &amp;PNG…</source>
        <translation>画面を PNG で保存(&amp;P)…</translation>
    </message>
    <message>
        <source>Screen as &amp;SVG…</source>
        <translation>画面を SVG で保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Screen as Animated &amp;GIF…</source>
        <translation>画面をアニメーション GIF で保存(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Copy Screen as Picture</source>
        <translation>画面を画像としてコピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>新規(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったデザイン(&amp;R)</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>作例を開く(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>インポート(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Export C…</source>
        <translation>C エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Add Element</source>
        <translation>要素を追加(&amp;A)</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>整列(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Hardware…</source>
        <translation>ハードウェア(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>デザイン(&amp;D)</translation>
    </message>
    <message>
        <source>Send &amp;Event</source>
        <translation>イベントを送信(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>解析(&amp;A)</translation>
    </message>
    <message>
        <source>Inspect a &amp;Capture…</source>
        <translation>キャプチャを解析(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Go To</source>
        <translation>移動(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Docks</source>
        <translation>ドック(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>レイアウトをリセット(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>テーマ(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keys on the Canvas</source>
        <translation>キャンバスのキー操作(&amp;K)</translation>
    </message>
    <message>
        <source>Keys on the Canvas</source>
        <translation>キャンバスのキー操作</translation>
    </message>
    <message>
        <source>&amp;About Dotcell</source>
        <translation>Dotcell について(&amp;A)</translation>
    </message>
    <message>
        <source>About Dotcell</source>
        <translation>Dotcell について</translation>
    </message>
    <message>
        <source>Dotcell %1, a studio for character displays.

It is free software under the GPL, version 3 or later. What it exports for your firmware is yours to use, under MIT-0.</source>
        <translation>Dotcell %1 は、キャラクタディスプレイのためのデザインスタジオです。

GPL バージョン 3 以降に基づくフリーソフトウェアです。ファームウェア用にエクスポートしたものは、MIT-0 のもとで自由に使用できます。</translation>
    </message>
    <message>
        <source>Click a cell and type, or drag an element onto the panel.</source>
        <translation>セルをクリックして入力するか、要素をパネルにドラッグしてください。</translation>
    </message>
    <message>
        <source>Show the problems</source>
        <translation>問題を表示</translation>
    </message>
    <message>
        <source>Inserting at row %1, column %2   Table: %3</source>
        <translation>%1 行 %2 列（挿入）   テーブル: %3</translation>
    </message>
    <message>
        <source>Row %1, column %2   Table: %3</source>
        <translation>%1 行 %2 列   テーブル: %3</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>問題なし</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2</source>
        <translation>エラー: %1、警告: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1、フレーム %2</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>（空白）</translation>
    </message>
    <message>
        <source>No rated life is known for the %1, so there is duty alone and no estimate of time.</source>
        <translation>%1 の定格寿命が不明のため、点灯率のみを示し、期間は推定しません。</translation>
    </message>
    <message>
        <source>code %1 shows a CGRAM slot, and those are the compiler&apos;s; use a glyph</source>
        <translation>コード %1 は CGRAM スロットを表示しますが、スロットはコンパイラが管理します。グリフを使ってください</translation>
    </message>
    <message>
        <source>there is no glyph for %1, so it shows as %2</source>
        <translation>%1 のグリフがないため、%2 と表示されます</translation>
    </message>
    <message>
        <source>the ROM&apos;s %1 frees a slot</source>
        <translation>ROM の %1 を使えばスロットが 1 つ空きます</translation>
    </message>
    <message>
        <source>, or </source>
        <translation> または </translation>
    </message>
    <message>
        <source>the I2C bus of the %1 works at 3.3 V only; use that supply, or another bus</source>
        <translation>%1 の I2C バスは 3.3 V でのみ動作します。電源を 3.3 V にするか、別のバスを使ってください</translation>
    </message>
    <message>
        <source>the sample of &quot;%1&quot; is longer than the variable</source>
        <translation>「%1」のサンプル値が変数の最大長を超えています</translation>
    </message>
    <message>
        <source>the lowest value of &quot;%1&quot; is above its highest</source>
        <translation>「%1」の最小値が最大値を超えています</translation>
    </message>
    <message>
        <source>the sample of &quot;%1&quot; is outside its range</source>
        <translation>「%1」のサンプル値が範囲外です</translation>
    </message>
    <message>
        <source>the %1 has no %2; the setting is kept but has no effect</source>
        <translation>%1 には%2の機能がありません。設定は保持されますが、効果はありません</translation>
    </message>
    <message>
        <source>contrast control</source>
        <translation>コントラスト調整</translation>
    </message>
    <message>
        <source>double height &quot;%1&quot;</source>
        <translation>縦倍角「%1」</translation>
    </message>
    <message>
        <source>reverse display</source>
        <translation>反転表示</translation>
    </message>
    <message>
        <source>fade</source>
        <translation>フェード</translation>
    </message>
    <message>
        <source>180° rotation</source>
        <translation>180° 回転</translation>
    </message>
    <message>
        <source>where a turned picture lands on glass of under 20 columns is inferred, not documented; check it on the panel</source>
        <translation>20 列未満のパネルで回転したときの表示位置は、資料になく推測によるものです。実機で確認してください</translation>
    </message>
    <message>
        <source>the cursor is outside the panel</source>
        <translation>カーソルがパネルの外にあります</translation>
    </message>
    <message>
        <source>%1 leads to &quot;%2&quot;, which is no screen</source>
        <translation>%1 の遷移先の画面「%2」がありません</translation>
    </message>
    <message>
        <source>double height pushes this row off the glass</source>
        <translation>縦倍角のため、この行は表示領域の外に押し出されます</translation>
    </message>
    <message>
        <source>two elements overlap here: those that start at row %1, column %2 and at row %3, column %4</source>
        <translation>%1 行 %2 列から始まる要素と %3 行 %4 列から始まる要素が、ここで重なっています</translation>
    </message>
    <message>
        <source>what a raw code shows depends on the font table, which is automatic here</source>
        <translation>生コードの表示はフォントテーブルによって変わりますが、ここではテーブルが自動になっています</translation>
    </message>
    <message>
        <source>the %1 has no smooth dot scroll</source>
        <translation>%1 にはなめらかなドットスクロールの機能がありません</translation>
    </message>
    <message>
        <source>smooth dot scroll moves a whole row, and this marquee does not fill one</source>
        <translation>なめらかなドットスクロールは行全体を動かしますが、このマーキーは行全体を占めていません</translation>
    </message>
    <message>
        <source>the smooth marquees of a screen must have the same step</source>
        <translation>同じ画面のなめらかなマーキーは、ステップを揃える必要があります</translation>
    </message>
    <message>
        <source>%1, so it moves by whole cells</source>
        <translation>%1。そのためセル単位で動きます</translation>
    </message>
    <message>
        <source>the design has no variables</source>
        <translation>デザインに変数がありません</translation>
    </message>
    <message>
        <source>there is no such variable; the design has %1</source>
        <translation>その変数はありません。デザインにある変数: %1</translation>
    </message>
    <message>
        <source>a flag is on or off</source>
        <translation>フラグには on か off を指定してください</translation>
    </message>
    <message>
        <source>expected a whole number of 32 bits; a field with one decimal shows 215 as 21.5</source>
        <translation>32 ビットの整数を指定してください。小数桁数が 1 なら、215 は 21.5 と表示されます</translation>
    </message>
    <message>
        <source>no option starts as low as %1, so the lowest one shows for that too</source>
        <translation>%1 以下から始まる選択肢がないため、その値でも開始値が最小の選択肢が表示されます</translation>
    </message>
    <message>
        <source>two options start at %1</source>
        <translation>%1 から始まる選択肢が 2 つあります</translation>
    </message>
    <message>
        <source>the menu needs &quot;%1&quot; to run from 0 to %2</source>
        <translation>このメニューでは「%1」の範囲を 0～%2 にする必要があります</translation>
    </message>
    <message>
        <source>no variable is chosen</source>
        <translation>変数が選択されていません</translation>
    </message>
    <message>
        <source>there is no text variable &quot;%1&quot;</source>
        <translation>テキスト変数「%1」はありません</translation>
    </message>
    <message>
        <source>there is no number or flag variable &quot;%1&quot;</source>
        <translation>数値またはフラグの変数「%1」はありません</translation>
    </message>
    <message>
        <source>the field is too narrow for %1, which its variable can reach</source>
        <translation>変数が取りうる値 %1 を表示するには、欄の幅が足りません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no translation</source>
        <translation>「%1」の翻訳がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the design&apos;s languages</source>
        <translation>「%1」はデザインの言語に含まれていません</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot; has several cells, so it needs a picture element</source>
        <translation>グリフ「%1」は複数のセルにまたがるため、「絵」要素が必要です</translation>
    </message>
    <message>
        <source>no glyph is chosen</source>
        <translation>グリフが選択されていません</translation>
    </message>
    <message>
        <source>there is no glyph &quot;%1&quot;</source>
        <translation>グリフ「%1」はありません</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot;</source>
        <translation>画面「%1」</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>エラー: %1</translation>
    </message>
    <message>
        <source>the name of a glyph cannot hold {, } or :</source>
        <translation>グリフ名に「{」「}」「:」は使えません</translation>
    </message>
    <message>
        <source>the name of a variable cannot hold =</source>
        <translation>変数名に「=」は使えません</translation>
    </message>
    <message>
        <source>expected a language code such as de or pt-BR</source>
        <translation>de や pt-BR などの言語コードを指定してください</translation>
    </message>
    <message>
        <source>expected five of # and . for each cell, with a space between cells, as in the first line</source>
        <translation>1 行目と同様に、セルごとに「#」か「.」を 5 個並べ、セルの間を空白で区切ってください</translation>
    </message>
    <message>
        <source>this is no Dotcell design: the key &quot;dotcell&quot; is missing</source>
        <translation>Dotcell のデザインではありません。キー &quot;dotcell&quot; がありません</translation>
    </message>
    <message>
        <source>the design has format %1, from a newer Dotcell; this one reads up to %2</source>
        <translation>このデザインは新しい Dotcell の形式 %1 です。このバージョンで読めるのは形式 %2 までです</translation>
    </message>
    <message>
        <source>this language is listed twice</source>
        <translation>この言語は重複しています</translation>
    </message>
    <message>
        <source>there is already a screen named &quot;%1&quot;</source>
        <translation>「%1」という名前の画面は既にあります</translation>
    </message>
    <message>
        <source>%1 was not written</source>
        <translation>%1 は書き込まれませんでした</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Write {name} for a glyph, and {{ for a brace.</source>
        <translation>グリフは {name}、波かっこは {{ と書きます。</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数桁数</translation>
    </message>
    <message>
        <source>With 1 decimal, the value 215 shows as 21.5.</source>
        <translation>小数桁数が 1 なら、値 215 は 21.5 と表示されます。</translation>
    </message>
    <message>
        <source>If too long</source>
        <translation>超過時</translation>
    </message>
    <message>
        <source>With sign and point, without the unit.</source>
        <translation>符号と小数点を含み、単位は含みません。</translation>
    </message>
    <message>
        <source>Plus sign</source>
        <translation>プラス符号</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>桁埋め</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>May be clipped</source>
        <translation>切り詰め可</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>選択肢</translation>
    </message>
    <message>
        <source>Grows</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>A minus sign takes one of them.</source>
        <translation>マイナス符号も 1 桁を使います。</translation>
    </message>
    <message>
        <source>Leading zeros</source>
        <translation>ゼロ埋め</translation>
    </message>
    <message>
        <source>Four rows high</source>
        <translation>高さ 4 行</translation>
    </message>
    <message>
        <source>Glyph</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>Shown instead of the text.</source>
        <translation>テキストの代わりに表示されます。</translation>
    </message>
    <message>
        <source>Step, ms</source>
        <translation>ステップ (ms)</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>なめらか</translation>
    </message>
    <message>
        <source>Scrolls a whole row dot by dot.</source>
        <translation>行全体をドット単位でスクロールします。</translation>
    </message>
    <message>
        <source>Holds the selected item, counted from 0.</source>
        <translation>選択中の項目の番号（0 始まり）を保持します。</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>マーク</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Fade slowness</source>
        <translation>フェード間隔</translation>
    </message>
    <message>
        <source>The panel blinks texts, choices and pictures by itself. Each pattern takes a slot.</source>
        <translation>テキスト、選択、絵の要素をパネル自身が点滅させます。パターンごとにスロットを 1 つ使います。</translation>
    </message>
    <message>
        <source>Turned 180°</source>
        <translation>180° 回転</translation>
    </message>
    <message>
        <source>For a panel that is mounted upside down.</source>
        <translation>上下逆に取り付けるパネル用です。</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Blink, ms</source>
        <translation>点滅 (ms)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始値</translation>
    </message>
    <message>
        <source>The option shows from this value up to the next option&apos;s.</source>
        <translation>この値から次の選択肢の開始値の手前まで、この選択肢が表示されます。</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>Cursor row</source>
        <translation>カーソル行</translation>
    </message>
    <message>
        <source>Cursor column</source>
        <translation>カーソル列</translation>
    </message>
    <message>
        <source>On OK</source>
        <translation>OK キー</translation>
    </message>
    <message>
        <source>Dwell, ms</source>
        <translation>表示時間 (ms)</translation>
    </message>
    <message>
        <source>How long the screen shows before its timeout.</source>
        <translation>時間切れになるまで画面を表示する時間です。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>最大長</translation>
    </message>
    <message>
        <source>Beyond the ROM</source>
        <translation>ROM 外の文字</translation>
    </message>
    <message>
        <source>Characters to keep slots for. Any other that the ROM lacks shows as ?.</source>
        <translation>スロットを確保しておく文字です。これ以外の ROM にない文字は「?」と表示されます。</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>the traffic goes to I2C address 0x%1</source>
        <translation>通信の宛先は I2C アドレス 0x%1 です</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%2 のはずが %1</translation>
    </message>
    <message>
        <source>the %1 has no reset pin</source>
        <translation>%1 にはリセットピンがありません</translation>
    </message>
    <message>
        <source>the %1 bus cannot send a lone nibble</source>
        <translation>%1 バスではニブル単独の送信はできません</translation>
    </message>
    <message>
        <source>power-up wait</source>
        <translation>電源投入時の待ち時間</translation>
    </message>
    <message>
        <source>access while busy; time since the last instruction</source>
        <translation>ビジー中のアクセス。前の命令からの時間</translation>
    </message>
    <message>
        <source>/RES pulse width</source>
        <translation>/RES パルス幅</translation>
    </message>
    <message>
        <source>wait after /RES</source>
        <translation>/RES 後の待ち時間</translation>
    </message>
    <message>
        <source>cycle time</source>
        <translation>サイクル時間</translation>
    </message>
    <message>
        <source>strobe pulse width</source>
        <translation>ストローブパルス幅</translation>
    </message>
    <message>
        <source>time between strobes</source>
        <translation>ストローブ間隔</translation>
    </message>
    <message>
        <source>read access time</source>
        <translation>読み出しアクセス時間</translation>
    </message>
    <message>
        <source>address (RS, R/W) setup</source>
        <translation>アドレス (RS、R/W) セットアップ時間</translation>
    </message>
    <message>
        <source>address (RS, R/W) hold</source>
        <translation>アドレス (RS、R/W) ホールド時間</translation>
    </message>
    <message>
        <source>data setup</source>
        <translation>データセットアップ時間</translation>
    </message>
    <message>
        <source>data hold</source>
        <translation>データホールド時間</translation>
    </message>
    <message>
        <source>clock period</source>
        <translation>クロック周期</translation>
    </message>
    <message>
        <source>clock period within a byte</source>
        <translation>バイト内のクロック周期</translation>
    </message>
    <message>
        <source>clock high time</source>
        <translation>クロック High 時間</translation>
    </message>
    <message>
        <source>clock low time</source>
        <translation>クロック Low 時間</translation>
    </message>
    <message>
        <source>/CS setup</source>
        <translation>/CS セットアップ時間</translation>
    </message>
    <message>
        <source>/CS hold</source>
        <translation>/CS ホールド時間</translation>
    </message>
    <message>
        <source>START hold</source>
        <translation>START ホールド時間</translation>
    </message>
    <message>
        <source>repeated START setup</source>
        <translation>反復 START セットアップ時間</translation>
    </message>
    <message>
        <source>STOP setup</source>
        <translation>STOP セットアップ時間</translation>
    </message>
    <message>
        <source>bus idle time</source>
        <translation>バス解放時間</translation>
    </message>
    <message>
        <source>bus contention: host and panel drive the same line</source>
        <translation>バス競合: ホストとパネルが同じ信号線を駆動しています</translation>
    </message>
    <message>
        <source>wrong segment wiring (0xDA), which tears each character in two</source>
        <translation>セグメント配線 (0xDA) の設定が誤っており、各文字が 2 つに割れます</translation>
    </message>
    <message>
        <source>power-up wait that the controller&apos;s datasheet asks for</source>
        <translation>コントローラのデータシートが求める電源投入時の待ち時間</translation>
    </message>
    <message>
        <source>wait between the wake-up Function Sets</source>
        <translation>起動用ファンクションセット間の待ち時間</translation>
    </message>
    <message>
        <source>clock period of the PCF8574</source>
        <translation>PCF8574 のクロック周期</translation>
    </message>
    <message>
        <source>undefined instruction</source>
        <translation>未定義の命令</translation>
    </message>
    <message>
        <source>invalid parameter</source>
        <translation>無効なパラメータ</translation>
    </message>
    <message>
        <source>0x71 and 0x72 take their parameter as data, but a command came</source>
        <translation>0x71 と 0x72 はパラメータをデータとして受け取りますが、コマンドが送られました</translation>
    </message>
    <message>
        <source>DDRAM address outside every line</source>
        <translation>どのラインにも属さない DDRAM アドレス</translation>
    </message>
    <message>
        <source>RAM read with no address set before it, which gives a stale byte</source>
        <translation>アドレスを設定せずに RAM を読み出したため、古いバイトが返ります</translation>
    </message>
    <message>
        <source>the halves of a byte differ in RS or R/W, so the nibbles are out of step</source>
        <translation>バイトの前半と後半で RS または R/W が異なり、ニブルの同期がずれています</translation>
    </message>
    <message>
        <source>unfinished serial word</source>
        <translation>不完全なシリアルワード</translation>
    </message>
    <message>
        <source>the padding bits of a serial word are not 0</source>
        <translation>シリアルワードのパディングビットが 0 ではありません</translation>
    </message>
    <message>
        <source>the panel&apos;s I2C address was not acknowledged</source>
        <translation>パネルの I2C アドレスに ACK が返りませんでした</translation>
    </message>
    <message>
        <source>Function Set while the display is on</source>
        <translation>表示オン中のファンクションセット</translation>
    </message>
    <message>
        <source>Western European font on a 4-bit bus, which can garble the panel until power-off</source>
        <translation>4 ビットバスで西欧フォントを使うと、電源を切るまで表示が乱れることがあります</translation>
    </message>
    <message>
        <source>graphic mode is unsupported; its data is ignored</source>
        <translation>グラフィックモードには対応していません。そのデータは無視されます</translation>
    </message>
    <message>
        <source>ROM selection while the display is on</source>
        <translation>表示オン中の ROM 選択</translation>
    </message>
    <message>
        <source>this double-height format is not allowed with this number of lines</source>
        <translation>この縦倍角の形式は、このライン数では使えません</translation>
    </message>
    <message>
        <source>the 6-dot font does not match the gaps in the glass</source>
        <translation>6 ドット幅のフォントはパネルの文字間の隙間と合いません</translation>
    </message>
    <message>
        <source>the regulator is switched off at 5 V</source>
        <translation>5 V 動作でレギュレータがオフになっています</translation>
    </message>
    <message>
        <source>I2C is unreliable at 5 V; use 3.3 V</source>
        <translation>I2C は 5 V では不安定です。3.3 V を使ってください</translation>
    </message>
    <message>
        <source>no instruction reached the panel</source>
        <translation>パネルに命令が 1 つも届いていません</translation>
    </message>
    <message>
        <source>data before any Function Set. If the recording began after start-up, say so with --started</source>
        <translation>ファンクションセットより前にデータが送られています。初期化後に記録を開始した場合は --started を指定してください</translation>
    </message>
    <message>
        <source>data before any Entry Mode, while the WS0010 still counts down</source>
        <translation>エントリモードの設定前、WS0010 がまだアドレスを減算する状態でデータが送られています</translation>
    </message>
    <message>
        <source>the traffic ends with half a byte, so the nibbles may be out of step</source>
        <translation>通信がバイトの途中で終わっており、ニブルの同期がずれている可能性があります</translation>
    </message>
    <message>
        <source>the display is left off</source>
        <translation>表示がオフのままです</translation>
    </message>
    <message>
        <source>the line mode is not the module&apos;s, which moves or hides rows</source>
        <translation>ラインモードがモジュールと合わないため、行がずれたり隠れたりします</translation>
    </message>
    <message>
        <source>others</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>violation at %1: %2</source>
        <translation>違反（%1 時点）: %2</translation>
    </message>
    <message>
        <source>advisory at %1: %2</source>
        <translation>注意（%1 時点）: %2</translation>
    </message>
    <message>
        <source>: measured %1, required at most %2</source>
        <translation>: 実測 %1、規定 %2 以下</translation>
    </message>
    <message>
        <source>: measured %1, required %2</source>
        <translation>: 実測 %1、規定 %2 以上</translation>
    </message>
    <message>
        <source>control byte 0x%1</source>
        <translation>コントロールバイト 0x%1</translation>
    </message>
    <message>
        <source>regulator</source>
        <translation>レギュレータ</translation>
    </message>
    <message>
        <source>ROM and CGRAM size</source>
        <translation>ROM と CGRAM サイズ</translation>
    </message>
    <message>
        <source>contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>display clock</source>
        <translation>表示クロック</translation>
    </message>
    <message>
        <source>phase length</source>
        <translation>フェーズ長</translation>
    </message>
    <message>
        <source>segment wiring</source>
        <translation>セグメント配線</translation>
    </message>
    <message>
        <source>VCOMH level</source>
        <translation>VCOMH レベル</translation>
    </message>
    <message>
        <source>VSL and GPIO</source>
        <translation>VSL と GPIO</translation>
    </message>
    <message>
        <source>function set: %1-bit, %2, %3 dots</source>
        <translation>ファンクションセット: %1 ビット、%2、%3 ドット</translation>
    </message>
    <message>
        <source>2 lines</source>
        <translation>2 ライン</translation>
    </message>
    <message>
        <source>1 line</source>
        <translation>1 ライン</translation>
    </message>
    <message>
        <source>no instruction</source>
        <translation>命令なし</translation>
    </message>
    <message>
        <source>clear display</source>
        <translation>表示クリア</translation>
    </message>
    <message>
        <source>return home</source>
        <translation>リターンホーム</translation>
    </message>
    <message>
        <source>entry mode: count up, shift %1</source>
        <translation>エントリモード: 加算、シフト %1</translation>
    </message>
    <message>
        <source>entry mode: count down, shift %1</source>
        <translation>エントリモード: 減算、シフト %1</translation>
    </message>
    <message>
        <source>display %1, cursor %2, blink %3</source>
        <translation>表示 %1、カーソル %2、点滅 %3</translation>
    </message>
    <message>
        <source>shift display %1</source>
        <translation>表示を%1にシフト</translation>
    </message>
    <message>
        <source>move cursor %1</source>
        <translation>カーソルを%1に移動</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>set CGRAM address %1 (glyph %2, row %3)</source>
        <translation>CGRAM アドレス設定 %1（グリフ %2、行 %3）</translation>
    </message>
    <message>
        <source>set DDRAM address %1</source>
        <translation>DDRAM アドレス設定 %1</translation>
    </message>
    <message>
        <source>write DDRAM %1</source>
        <translation>DDRAM 書き込み %1</translation>
    </message>
    <message>
        <source>write CGRAM %1 %2</source>
        <translation>CGRAM 書き込み %1 %2</translation>
    </message>
    <message>
        <source>read RAM %1</source>
        <translation>RAM 読み出し %1</translation>
    </message>
    <message>
        <source>read status</source>
        <translation>ステータス読み出し</translation>
    </message>
    <message>
        <source>graphic mode, power %1</source>
        <translation>グラフィックモード、電源 %1</translation>
    </message>
    <message>
        <source>character mode, power %1</source>
        <translation>キャラクタモード、電源 %1</translation>
    </message>
    <message>
        <source>graphic address or data (unsupported)</source>
        <translation>グラフィックのアドレスまたはデータ（未対応）</translation>
    </message>
    <message>
        <source>resynchronise nibbles</source>
        <translation>ニブルの再同期</translation>
    </message>
    <message>
        <source>function set: RE=0, N=%1, IS=%2, double height %3</source>
        <translation>ファンクションセット: RE=0、N=%1、IS=%2、縦倍角 %3</translation>
    </message>
    <message>
        <source>function set: RE=1, N=%1, CGRAM blink %2, reverse %3</source>
        <translation>ファンクションセット: RE=1、N=%1、CGRAM 点滅 %2、反転表示 %3</translation>
    </message>
    <message>
        <source>scan direction: BDC=%1, BDS=%2</source>
        <translation>走査方向: BDC=%1、BDS=%2</translation>
    </message>
    <message>
        <source>extended function: %1-dot font, inverting cursor %2, %3 lines</source>
        <translation>拡張ファンクション: %1 ドット幅フォント、反転カーソル %2、%3 ライン</translation>
    </message>
    <message>
        <source>double-height format %1, %2</source>
        <translation>縦倍角の形式 %1、%2</translation>
    </message>
    <message>
        <source>per-line shift</source>
        <translation>ライン別シフト</translation>
    </message>
    <message>
        <source>dot scroll</source>
        <translation>ドットスクロール</translation>
    </message>
    <message>
        <source>shift or scroll mask %1</source>
        <translation>シフト/スクロールのマスク %1</translation>
    </message>
    <message>
        <source>OLED command set %1</source>
        <translation>OLED コマンドセット %1</translation>
    </message>
    <message>
        <source>select %1</source>
        <translation>選択: %1</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source> (dropped: too early)</source>
        <translation> (早すぎるため破棄)</translation>
    </message>
    <message>
        <source>/RD and /WR are both low</source>
        <translation>/RD と /WR が両方とも Low です</translation>
    </message>
    <message>
        <source>an instruction has 10 bits</source>
        <translation>命令は 10 ビットです</translation>
    </message>
    <message>
        <source>it is 0x%1, and the %2 needs 0x%3</source>
        <translation>設定値は 0x%1 ですが、%2 には 0x%3 が必要です</translation>
    </message>
    <message>
        <source>0x%1, while the OLED command set is on; 0x78 leaves it</source>
        <translation>OLED コマンドセットがオンの間の 0x%1。0x78 で抜けられます</translation>
    </message>
    <message>
        <source>0x%1 after 0x%2</source>
        <translation>0x%2 の後の 0x%1</translation>
    </message>
    <message>
        <source>the GIF could not be encoded</source>
        <translation>GIF をエンコードできませんでした</translation>
    </message>
    <message>
        <source>%1, page %2 of %3</source>
        <translation>%1、%2/%3 ページ</translation>
    </message>
    <message>
        <source>a prefix is a letter followed by letters, digits and _</source>
        <translation>接頭辞は英字で始め、英字、数字、_ だけを使ってください</translation>
    </message>
    <message>
        <source>the exported code uses this name itself; choose another prefix</source>
        <translation>この名前はエクスポートするコード自体が使っています。別の接頭辞を選んでください</translation>
    </message>
    <message>
        <source>the %1 cannot be dimmed; blank it instead</source>
        <translation>%1 は減光できません。代わりに消灯を使ってください</translation>
    </message>
    <message>
        <source>the panel would be blank before it is dimmed</source>
        <translation>減光より先にパネルが消灯してしまいます</translation>
    </message>
    <message>
        <source>this folder cannot be made</source>
        <translation>このフォルダを作成できません</translation>
    </message>
    <message>
        <source>Dotcell did not make this file, so nothing was exported; choose another folder or prefix</source>
        <translation>Dotcell が作成したファイルではないため、何もエクスポートしませんでした。別のフォルダか接頭辞を選んでください</translation>
    </message>
    <message>
        <source>it shows nothing on the %1 over %2; check the module and the bus, and whether the recording began after start-up (--started)</source>
        <translation>%2 接続の %1 には何も表示されません。モジュールとバス、および初期化後に記録を開始したかどうか (--started) を確認してください</translation>
    </message>
    <message>
        <source>the firmware mirrors, widens or scrolls cells dot by dot, and the screens do not</source>
        <translation>ファームウェアはセルの鏡像表示、幅の拡大、ドット単位のスクロールのいずれかを行っていますが、画面には反映されません</translation>
    </message>
    <message>
        <source>at this scale it needs %1 x %2 cells, and %3 x %4 is the most</source>
        <translation>この倍率では %1 x %2 セル必要ですが、上限は %3 x %4 です</translation>
    </message>
    <message>
        <source>%1 x %2 pixels became %3 x %4 dots</source>
        <translation>%1 x %2 ピクセルを %3 x %4 ドットに変換しました</translation>
    </message>
    <message>
        <source>it is enlarged pixel art: %1</source>
        <translation>拡大されたドット絵です: %1</translation>
    </message>
    <message>
        <source>it was shrunk to fit the module: %1</source>
        <translation>モジュールに収まるよう縮小しました: %1</translation>
    </message>
    <message>
        <source>the frames&apos; times differ, and each now lasts %1 ms</source>
        <translation>フレームごとに表示時間が異なるため、すべて %1 ms にしました</translation>
    </message>
    <message>
        <source>no dot is lit when %1; try another threshold, or invert it</source>
        <translation>「%1」という条件では点灯するドットがありません。しきい値を変えるか、明暗を反転してください</translation>
    </message>
    <message>
        <source>it is %1 x %2 pixels; an image may have %3 a side, and %4 million over all its frames</source>
        <translation>画像は %1 x %2 ピクセルです。上限は 1 辺 %3 ピクセル、全フレーム合計 %4 メガピクセルです</translation>
    </message>
    <message>
        <source>this is no PNG, BMP, GIF or JPEG image</source>
        <translation>PNG、BMP、GIF、JPEG のいずれの画像でもありません</translation>
    </message>
    <message>
        <source>the image is cut short</source>
        <translation>画像が途中で切れています</translation>
    </message>
    <message>
        <source>the image is damaged or cut short (%1)</source>
        <translation>画像が破損しているか、途中で切れています（%1）</translation>
    </message>
    <message>
        <source>transparent pixels are lit</source>
        <translation>透明なピクセルを点灯</translation>
    </message>
    <message>
        <source>opaque pixels are lit</source>
        <translation>不透明なピクセルを点灯</translation>
    </message>
    <message>
        <source>pixels darker than %1 are lit</source>
        <translation>明るさ %1 未満のピクセルを点灯</translation>
    </message>
    <message>
        <source>pixels as light as %1 or lighter are lit</source>
        <translation>明るさ %1 以上のピクセルを点灯</translation>
    </message>
    <message>
        <source>the design has the glyph &quot;%1&quot; already</source>
        <translation>グリフ「%1」は既にデザインにあります</translation>
    </message>
    <message>
        <source>another glyph is called &quot;%1&quot;, so this one is &quot;%2&quot;</source>
        <translation>「%1」という名前のグリフが別にあるため、「%2」にしました</translation>
    </message>
    <message>
        <source>another screen is called &quot;%1&quot;, so this one is &quot;%2&quot;</source>
        <translation>「%1」という名前の画面が別にあるため、「%2」にしました</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1と%2</translation>
    </message>
    <message>
        <source>%1, row %2 (%3)</source>
        <translation>%1、%2 行目 (%3)</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; becomes &quot;%3&quot;</source>
        <translation>%1: 「%2」を「%3」に変更</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is new</source>
        <translation>%1: 「%2」を追加</translation>
    </message>
    <message>
        <source>this is a design, which is opened rather than imported</source>
        <translation>これはデザインです。インポートではなく、開いてください</translation>
    </message>
    <message>
        <source>translations need the design that they were exported from</source>
        <translation>翻訳には、エクスポート元のデザインが必要です</translation>
    </message>
    <message>
        <source>it was read as %1, but looks like UTF-8</source>
        <translation>%1 として読み込みましたが、UTF-8 のようです</translation>
    </message>
    <message>
        <source>a tab has no width on a panel; use spaces</source>
        <translation>タブはパネル上で幅を持ちません。空白を使ってください</translation>
    </message>
    <message>
        <source>this is row %1 of its screen, and the %2 has %3</source>
        <translation>これは画面の %1 行目ですが、%2 は %3 行しかありません</translation>
    </message>
    <message>
        <source>expected SIGNAL=CHANNEL, such as RS=D0; the signals are %1</source>
        <translation>RS=D0 のように SIGNAL=CHANNEL の形式で指定してください。信号: %1</translation>
    </message>
    <message>
        <source>it is cut short, or holds something other than constants</source>
        <translation>途中で切れているか、定数以外のものを含んでいます</translation>
    </message>
    <message>
        <source>it comes in fives, like a font stored by columns, and a glyph has 7 or 8 rows</source>
        <translation>列単位で格納したフォントのように 5 個ずつ並んでいますが、グリフは 7 行か 8 行です</translation>
    </message>
    <message>
        <source>it is more than five dots wide</source>
        <translation>幅が 5 ドットを超えています</translation>
    </message>
    <message>
        <source>it holds numbers that are no bytes</source>
        <translation>バイト値ではない数値を含んでいます</translation>
    </message>
    <message>
        <source>its numbers merely count, as slots or pins do</source>
        <translation>スロット番号やピン番号のような単なる連番です</translation>
    </message>
    <message>
        <source>these are the lengths of the months</source>
        <translation>これは各月の日数です</translation>
    </message>
    <message>
        <source>these are the half steps of a motor</source>
        <translation>これはモーターのハーフステップのパターンです</translation>
    </message>
    <message>
        <source>these look like character codes, such as the cells of big digits</source>
        <translation>大型数字のセルなどの文字コードのようです</translation>
    </message>
    <message>
        <source>it has numbers above 31, which do not fit five dots</source>
        <translation>5 ドットに収まらない、31 を超える数値があります</translation>
    </message>
    <message>
        <source>the pictures beside it are more than five dots wide</source>
        <translation>一緒に並んでいる絵の幅が 5 ドットを超えています</translation>
    </message>
    <message>
        <source>its numbers do not look like a picture, and nothing here loads it as one</source>
        <translation>数値が絵のようには見えず、絵として読み込んでいる箇所もありません</translation>
    </message>
    <message>
        <source>it is commented out</source>
        <translation>コメントアウトされています</translation>
    </message>
    <message>
        <source>skipped a list: %1</source>
        <translation>リストをスキップしました: %1</translation>
    </message>
    <message>
        <source>skipped &quot;%1&quot;: %2</source>
        <translation>「%1」をスキップしました: %2</translation>
    </message>
    <message>
        <source>the name here is in another encoding, so the glyph is called &quot;%1&quot;; name the file&apos;s encoding (--encoding windows-1252, for example) to keep it</source>
        <translation>この名前は別の文字コードで書かれているため、グリフ名を「%1」にしました。元の名前を使うには、ファイルの文字コードを指定してください（例: --encoding windows-1252）</translation>
    </message>
    <message>
        <source>source code may have %1 MiB at most; copy the glyphs into a file of their own</source>
        <translation>ソースコードは %1 MiB までです。グリフだけを別のファイルにコピーしてください</translation>
    </message>
    <message>
        <source>there are two columns for &quot;%1&quot;</source>
        <translation>「%1」の列が 2 つあります</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; is missing</source>
        <translation>列「%1」がありません</translation>
    </message>
    <message>
        <source>no column is headed by a language code, such as de</source>
        <translation>de などの言語コードを見出しとする列がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands in a column without a heading; a text that holds the separator needs quotes around it</source>
        <translation>「%1」が見出しのない列にあります。区切り文字を含むテキストは引用符で囲んでください</translation>
    </message>
    <message>
        <source>skipped: %1</source>
        <translation>スキップしました: %1</translation>
    </message>
    <message>
        <source>skipped the column &quot;%1&quot;, which is no language code</source>
        <translation>列「%1」は言語コードではないため、スキップしました</translation>
    </message>
    <message>
        <source>the language &quot;%1&quot; is new to the design</source>
        <translation>言語「%1」はこのデザインに新しく追加されます</translation>
    </message>
    <message>
        <source>there is no screen &quot;%1&quot;</source>
        <translation>画面「%1」はありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no %2 number</source>
        <translation>「%1」は %2 の番号として無効です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has moved, and was found by its words</source>
        <translation>「%1」は位置が変わっていたため、文面から特定しました</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot; has no such text at row %2, column %3</source>
        <translation>画面「%1」の %2 行 %3 列に該当するテキストがありません</translation>
    </message>
    <message>
        <source>the cell for &quot;%1&quot; is empty, so &quot;%2&quot; stays</source>
        <translation>「%1」のセルが空のため、「%2」のままにします</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet&apos;s error; put an apostrophe before a text that starts with =, + or -</source>
        <translation>%1 は表計算ソフトのエラー値です。=、+、- で始まるテキストには、先頭にアポストロフィを付けてください</translation>
    </message>
    <message>
        <source>line %1 has another &quot;%2&quot; for the same text</source>
        <translation>%1 行目に、同じテキストに対する別の「%2」の翻訳があります</translation>
    </message>
    <message>
        <source>no row belongs to this design (%1)</source>
        <translation>このデザインに該当する行がありません（%1）</translation>
    </message>
    <message>
        <source>the file is cut short inside %1</source>
        <translation>ファイルが %1 の途中で切れています</translation>
    </message>
    <message>
        <source>expected a VCD keyword such as $var, but found &quot;%1&quot;</source>
        <translation>$var などの VCD キーワードがあるべき位置に「%1」があります</translation>
    </message>
    <message>
        <source>the header has no $timescale</source>
        <translation>ヘッダに $timescale がありません</translation>
    </message>
    <message>
        <source>the file is cut short before $enddefinitions</source>
        <translation>ファイルが $enddefinitions の前で切れています</translation>
    </message>
    <message>
        <source>expected a time scale such as 1 ns</source>
        <translation>1 ns のようなタイムスケールが必要です</translation>
    </message>
    <message>
        <source>expected $var TYPE WIDTH ID NAME $end</source>
        <translation>$var TYPE WIDTH ID NAME $end の形式が必要です</translation>
    </message>
    <message>
        <source>%1%2 to %1%3</source>
        <translation>%1%2～%1%3</translation>
    </message>
    <message>
        <source>two channels could be %1, one of them &quot;%2&quot;; name the right one with --signal, with its scope if need be</source>
        <translation>%1 の候補となるチャンネルが 2 つあります（1 つは「%2」）。正しいほうを --signal で、必要ならスコープを付けて指定してください</translation>
    </message>
    <message>
        <source>the capture has no channel &quot;%1&quot;; it has %2</source>
        <translation>キャプチャにチャンネル「%1」はありません。含まれるチャンネル: %2</translation>
    </message>
    <message>
        <source>the %1 bus needs %2, but the capture has only these channels: %3. Choose its bus with --bus, or map a name with --signal %4=NAME</source>
        <translation>%1 バスには %2 が必要ですが、キャプチャにあるチャンネルは %3 だけです。--bus でバスを選ぶか、--signal %4=NAME で名前を割り当ててください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time; is the file cut short?</source>
        <translation>「%1」は時刻ではありません。ファイルが途中で切れていませんか？</translation>
    </message>
    <message>
        <source>time runs backwards; is the file cut short?</source>
        <translation>時刻が逆行しています。ファイルが途中で切れていませんか？</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value change</source>
        <translation>「%1」は値変化の記述ではありません</translation>
    </message>
    <message>
        <source>the file is cut short inside a value change</source>
        <translation>ファイルが値変化の記述の途中で切れています</translation>
    </message>
    <message>
        <source>no channel has the identifier &quot;%1&quot;</source>
        <translation>識別子が「%1」のチャンネルはありません</translation>
    </message>
    <message>
        <source>the file is cut short: it has no value changes</source>
        <translation>ファイルが途中で切れています。値変化の記述がありません</translation>
    </message>
    <message>
        <source>the last line has no end, so the file may be cut short</source>
        <translation>最終行に改行がないため、ファイルが途中で切れている可能性があります</translation>
    </message>
    <message>
        <source>no channel is %1, which is taken to be tied. If one of %2 is, say so with --signal</source>
        <translation>%1 に該当するチャンネルがないため、レベル固定とみなします。%2 のいずれかが該当する場合は --signal で指定してください</translation>
    </message>
    <message>
        <source>for this board, upload the sketch in %1 with the Arduino IDE</source>
        <translation>このボードには、%1 にあるスケッチを Arduino IDE で書き込んでください</translation>
    </message>
    <message>
        <source>this build has no bridge firmware. Build it with avr-gcc installed</source>
        <translation>このビルドにはブリッジのファームウェアが含まれていません。avr-gcc をインストールしてビルドしてください</translation>
    </message>
    <message>
        <source>Calling the boot loader at %1 baud</source>
        <translation>%1 baud でブートローダを呼び出し中</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>書き込み中</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>ベリファイ中</translation>
    </message>
    <message>
        <source>this board has another processor than an %1. Choose the right board</source>
        <translation>このボードのプロセッサは %1 ではありません。正しいボードを選んでください</translation>
    </message>
    <message>
        <source>the board stopped answering, and is half written. Check its cable, and flash it again</source>
        <translation>ボードが応答しなくなり、書き込みが途中で止まりました。ケーブルを確認して、もう一度書き込んでください</translation>
    </message>
    <message>
        <source>no boot loader answers. Check the port and the kind of board, and that nothing is wired to D0 or D1</source>
        <translation>ブートローダが応答しません。ポートとボードの種類、および D0 と D1 に何も配線されていないことを確認してください</translation>
    </message>
    <message>
        <source>avrdude failed: %1</source>
        <translation>avrdude が失敗しました: %1</translation>
    </message>
    <message>
        <source>Calling the bridge</source>
        <translation>ブリッジを呼び出し中</translation>
    </message>
    <message>
        <source>no panel answers. If it stays dark, check its supply, its wires and its jumpers. If it works, it cannot be read: set the pins to %1=none</source>
        <translation>パネルが応答しません。何も表示されない場合は、電源、配線、ジャンパを確認してください。表示される場合は読み出しができないパネルなので、ピンを %1=none に設定してください</translation>
    </message>
    <message>
        <source>DB0 to DB3 are open. If the panel is wired with four data lines, choose the bus %1</source>
        <translation>DB0～DB3 がオープンです。パネルをデータ線 4 本で配線している場合は、バス %1 を選んでください</translation>
    </message>
    <message>
        <source>%1 is stuck low: look for a short to ground</source>
        <translation>%1 が Low に固定されています。GND との短絡がないか確認してください</translation>
    </message>
    <message>
        <source>%1 is stuck high: look for a short to the supply</source>
        <translation>%1 が High に固定されています。電源との短絡がないか確認してください</translation>
    </message>
    <message>
        <source>%1 is open: check its wire and its solder joint</source>
        <translation>%1 がオープンです。配線とはんだ付けを確認してください</translation>
    </message>
    <message>
        <source>the panel answers, but wrongly. Check the module, the bus, the control lines and the order of the data lines</source>
        <translation>パネルは応答しますが、内容が正しくありません。モジュール、バス、制御線、データ線の順序を確認してください</translation>
    </message>
    <message>
        <source>the port is gone. Plug the board in again</source>
        <translation>ポートがなくなりました。ボードを接続し直してください</translation>
    </message>
    <message>
        <source>no bridge answers. Check that this is the board&apos;s port, and flash the bridge onto it</source>
        <translation>ブリッジが応答しません。これがボードのポートであることを確認し、ブリッジを書き込んでください</translation>
    </message>
    <message>
        <source>the bridge has stopped answering. Check its cable</source>
        <translation>ブリッジが応答しなくなりました。ケーブルを確認してください</translation>
    </message>
    <message>
        <source>the bridge speaks protocol %1, and this program protocol %2. Flash the bridge firmware that came with this program</source>
        <translation>ブリッジのプロトコルは %1 ですが、このプログラムは %2 です。このプログラムに付属するブリッジのファームウェアを書き込んでください</translation>
    </message>
    <message>
        <source>the bridge&apos;s board lacks one of the chosen pins. Choose others</source>
        <translation>選択したピンの中に、ブリッジのボードにないものがあります。別のピンを選んでください</translation>
    </message>
    <message>
        <source>no panel: nothing acknowledges I2C address 0x%1. Check the pull-up resistors, the panel&apos;s supply and the address: a US2066 has 0x3C or 0x3D, and most backpacks 0x27 or 0x3F</source>
        <translation>パネルが見つかりません。I2C アドレス 0x%1 に ACK が返りません。プルアップ抵抗、パネルの電源、アドレスを確認してください。US2066 は 0x3C か 0x3D、多くの I2C 変換基板は 0x27 か 0x3F です</translation>
    </message>
    <message>
        <source>the bridge mistook a request (status %1). Flash the bridge firmware that came with this program</source>
        <translation>ブリッジが要求を正しく解釈できませんでした（ステータス %1）。このプログラムに付属するブリッジのファームウェアを書き込んでください</translation>
    </message>
    <message>
        <source>the bridge keeps restarting. Check its supply, and for a short circuit</source>
        <translation>ブリッジが再起動を繰り返しています。電源と短絡の有無を確認してください</translation>
    </message>
    <message>
        <source>the bridge was reset</source>
        <translation>ブリッジがリセットされました</translation>
    </message>
    <message>
        <source>the panel has lost its contents, as after a loss of power</source>
        <translation>電源断の後のように、パネルの内容が失われています</translation>
    </message>
    <message>
        <source>%1, even after a fresh start. Check the wires; a loss of power will go unnoticed</source>
        <translation>%1。再初期化しても変わりません。配線を確認してください。このままでは電源断を検出できません</translation>
    </message>
    <message>
        <source>this wiring cannot read from the panel, so judge it by the test screens</source>
        <translation>この配線ではパネルから読み出せないため、テスト画面で判断してください</translation>
    </message>
    <message>
        <source>%1. Check the wires and the supply</source>
        <translation>%1。配線と電源を確認してください</translation>
    </message>
    <message>
        <source>there is no such port. Plug the board in, with a cable that carries data</source>
        <translation>そのポートはありません。データ通信対応のケーブルでボードを接続してください</translation>
    </message>
    <message>
        <source>this cannot be used as a serial port: %1</source>
        <translation>シリアルポートとして使用できません: %1</translation>
    </message>
    <message>
        <source>no permission to use the port. Join the group &quot;%1&quot;, then log in again</source>
        <translation>ポートを使う権限がありません。グループ「%1」に参加してから、ログインし直してください</translation>
    </message>
    <message>
        <source>the port is busy. Close the program that has it, such as a serial monitor or another Dotcell</source>
        <translation>ポートは使用中です。シリアルモニタや別の Dotcell など、使用しているプログラムを閉じてください</translation>
    </message>
    <message>
        <source>Arduino clone (CH340)</source>
        <translation>Arduino 互換機 (CH340)</translation>
    </message>
    <message>
        <source>Arduino Nano, or another FT232</source>
        <translation>Arduino Nano などの FT232 機器</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>%1 address 0x%2 reads 0x%3 instead of 0x%4</source>
        <translation>%1 アドレス 0x%2 の読み出し値が 0x%4 ではなく 0x%3 です</translation>
    </message>
    <message>
        <source>the panel&apos;s busy flag is stuck. Check the panel&apos;s supply and its wires, then switch it off and on</source>
        <translation>パネルのビジーフラグが解除されません。パネルの電源と配線を確認して、電源を入れ直してください</translation>
    </message>
    <message>
        <source>Every dot should be on. If none is, turn the contrast.</source>
        <translation>すべてのドットが表示されれば正常です。何も見えない場合は、コントラストを調整してください。</translation>
    </message>
    <message>
        <source>Every dot should be lit evenly. Do not leave this on for long: lit dots age.</source>
        <translation>すべてのドットが均一に点灯すれば正常です。点灯したドットは劣化するため、長時間このままにしないでください。</translation>
    </message>
    <message>
        <source>Each row should show its number at both ends, from 1 at the top, with the alphabet between. If rows are exchanged, switch the panel off and on. If they are shifted or missing, it is another module.</source>
        <translation>各行の両端に行番号（最上行が 1）、その間にアルファベットが表示されれば正常です。行が入れ替わっている場合は、パネルの電源を入れ直してください。ずれや欠けがある場合は、別のモジュールです。</translation>
    </message>
    <message>
        <source>The top row shows one of these. That is the panel&apos;s ROM.</source>
        <translation>最上行に次のいずれかが表示されます。それがパネルの ROM です。</translation>
    </message>
    <message>
        <source>The panel has all of these tables, and should show %1.</source>
        <translation>パネルはこれらのテーブルをすべて搭載しています。%1 が表示されれば正常です。</translation>
    </message>
    <message>
        <source>WS0010 English/Japanese</source>
        <translation>WS0010 英語/日本語</translation>
    </message>
    <message>
        <source>WS0010 Western European 1</source>
        <translation>WS0010 西欧 1</translation>
    </message>
    <message>
        <source>WS0010 English/Russian</source>
        <translation>WS0010 英語/ロシア語</translation>
    </message>
    <message>
        <source>WS0010 Western European 2</source>
        <translation>WS0010 西欧 2</translation>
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
        <translation>%1 には %2 バスがありません。使えるバス: %3</translation>
    </message>
    <message>
        <source>. For the %1 version, give its full part number, whose suffix starts with %2</source>
        <translation>。%1 版の場合は、末尾の記号が %2 で始まる完全な型番を指定してください</translation>
    </message>
    <message>
        <source>the %1 has no font table %2; it has %3</source>
        <translation>%1 にはフォントテーブル %2 がありません。使えるテーブル: %3</translation>
    </message>
    <message>
        <source>font table %1 is forbidden on the 4-bit bus %2, where it garbles the panel until power-off. Use an 8-bit bus or spi, or leave the table automatic: ws0010-ft00 and ws0010-ft10 work, and missing letters become custom glyphs</source>
        <translation>フォントテーブル %1 は、電源を切るまで表示が乱れるため、4 ビットバス %2 では使えません。8 ビットバスか spi を使うか、テーブルを自動のままにしてください。ws0010-ft00 と ws0010-ft10 は使用でき、足りない文字はカスタムグリフになります</translation>
    </message>
    <message>
        <source>the %1 is not rated for %2 V; it needs %3 V</source>
        <translation>%1 は %2 V に対応していません。%3 V が必要です</translation>
    </message>
    <message>
        <source>0x%1 is no address of this panel; it can have %2</source>
        <translation>0x%1 はこのパネルのアドレスではありません。使えるアドレス: %2</translation>
    </message>
    <message>
        <source>the %1 has no %2 bus</source>
        <translation>%1 には %2 バスがありません</translation>
    </message>
    <message>
        <source>a dot must fit its pitch, and 5x8 dots must fit the cell pitch</source>
        <translation>ドットはドットピッチに、5x8 ドットはセルピッチに収まる必要があります</translation>
    </message>
    <message>
        <source>row %1, column %2 falls on address %3, which is missing or taken</source>
        <translation>%1 行 %2 列はアドレス %3 に当たりますが、このアドレスは存在しないか使用済みです</translation>
    </message>
    <message>
        <source>unknown module &quot;%1&quot;; known: %2</source>
        <translation>モジュール「%1」は不明です。既知のモジュール: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no step; expected C, D, N, W or R</source>
        <translation>「%1」はステップではありません。C、D、N、W、R のいずれかを指定してください</translation>
    </message>
    <message>
        <source>R takes no value</source>
        <translation>R に値は指定できません</translation>
    </message>
    <message>
        <source>W takes one whole number of microseconds</source>
        <translation>W にはマイクロ秒単位の整数を 1 つ指定してください</translation>
    </message>
    <message>
        <source>N takes one hexadecimal digit</source>
        <translation>N には 16 進数 1 桁を指定してください</translation>
    </message>
    <message>
        <source>%1 takes one hexadecimal byte, 00 to FF</source>
        <translation>%1 には 16 進数 1 バイト（00～FF）を指定してください</translation>
    </message>
    <message>
        <source>this line is too long to be a step</source>
        <translation>この行はステップとしては長すぎます</translation>
    </message>
    <message>
        <source>expected SIGNAL=PIN, where the %1 bus has %2</source>
        <translation>SIGNAL=PIN の形式で指定してください。%1 バスの信号: %2</translation>
    </message>
    <message>
        <source>this bus cannot do without %1</source>
        <translation>このバスには %1 が必須です</translation>
    </message>
    <message>
        <source>expected a backpack bit from 0 to 7</source>
        <translation>I2C 変換基板のビット（0～7）を指定してください</translation>
    </message>
    <message>
        <source>pins</source>
        <translation>ピン</translation>
    </message>
    <message>
        <source>%1 and %2 are both on pin %3</source>
        <translation>%1 と %2 が両方ともピン %3 に割り当てられています</translation>
    </message>
    <message>
        <source>pins, &quot;%1&quot;</source>
        <translation>ピン「%1」</translation>
    </message>
    <message>
        <source>leave open</source>
        <translation>接続しない</translation>
    </message>
    <message>
        <source>contrast trimmer</source>
        <translation>コントラスト調整</translation>
    </message>
    <message>
        <source>backlight +</source>
        <translation>バックライト +</translation>
    </message>
    <message>
        <source>backlight −</source>
        <translation>バックライト −</translation>
    </message>
    <message>
        <source>SDA in</source>
        <translation>SDA 入力</translation>
    </message>
    <message>
        <source>SDA out</source>
        <translation>SDA 出力</translation>
    </message>
    <message>
        <source>join to pin 8</source>
        <translation>ピン 8 と接続</translation>
    </message>
    <message>
        <source>SJ1 shorted</source>
        <translation>SJ1 をショート</translation>
    </message>
    <message>
        <source>SJ1 open, as shipped</source>
        <translation>SJ1 はオープン（出荷時のまま）</translation>
    </message>
    <message>
        <source>PS to L</source>
        <translation>PS を L に</translation>
    </message>
    <message>
        <source>PS to H</source>
        <translation>PS を H に</translation>
    </message>
    <message>
        <source>SHL to H</source>
        <translation>SHL を H に</translation>
    </message>
    <message>
        <source>J80 shorted, J68 open</source>
        <translation>J80 をショート、J68 をオープン</translation>
    </message>
    <message>
        <source>J68 shorted, J80 open</source>
        <translation>J68 をショート、J80 をオープン</translation>
    </message>
    <message>
        <source>CS open, JCS shorted</source>
        <translation>CS をオープン、JCS をショート</translation>
    </message>
    <message>
        <source>CS to L</source>
        <translation>CS を L に</translation>
    </message>
    <message>
        <source>CS1 and CS2 open, JCS1 and JCS2 shorted</source>
        <translation>CS1 と CS2 をオープン、JCS1 と JCS2 をショート</translation>
    </message>
    <message>
        <source>CS1 to L, CS2 to H</source>
        <translation>CS1 を L に、CS2 を H に</translation>
    </message>
    <message>
        <source>all as shipped</source>
        <translation>すべて出荷時のまま</translation>
    </message>
    <message>
        <source>The board&apos;s 5 V signals can destroy a 3.3 V panel. Put a level shifter in every line, and feed the panel 3.3 V.</source>
        <translation>ボードの 5 V 信号は 3.3 V のパネルを破壊するおそれがあります。すべての信号線にレベルシフタを入れ、パネルには 3.3 V を供給してください。</translation>
    </message>
    <message>
        <source>3.3 V logic is too low for a panel at 5 V, whose answers can also damage the board. Put a level shifter in every line.</source>
        <translation>3.3 V ロジックは 5 V のパネルには電圧が足りず、パネルからの応答でボードが損傷するおそれもあります。すべての信号線にレベルシフタを入れてください。</translation>
    </message>
    <message>
        <source>This module ships set for 3.3 V, and 5 V destroys it unless its jumper SJ1 is shorted and pin 2 left open.</source>
        <translation>このモジュールは 3.3 V 設定で出荷されます。ジャンパ SJ1 をショートし、かつピン 2 をオープンにしない限り、5 V を加えると壊れます。</translation>
    </message>
    <message>
        <source>Pins 3, 15 and 16 must stay open. An LCD&apos;s socket or backpack puts voltages on them.</source>
        <translation>ピン 3、15、16 は必ずオープンにしてください。LCD 用のソケットや I2C 変換基板では、これらのピンに電圧がかかります。</translation>
    </message>
    <message>
        <source>/CS is pin 15 here, not 16 as on the two-row modules.</source>
        <translation>このモジュールの /CS はピン 15 です。2 行のモジュール（ピン 16）とは異なります。</translation>
    </message>
    <message>
        <source>/CS is pin 16 here, not 15 as on the four-row module.</source>
        <translation>このモジュールの /CS はピン 16 です。4 行のモジュール（ピン 15）とは異なります。</translation>
    </message>
    <message>
        <source>Pins 3, 15 and 16 are as on most LCDs. Check them, and whether the backlight needs a resistor.</source>
        <translation>ピン 3、15、16 は一般的な LCD の配置で示しています。実際の配置と、バックライトに抵抗が必要かどうかを確認してください。</translation>
    </message>
    <message>
        <source>Set the backpack to address 0x%1. If it has no pull-up resistors on SDA and SCL, add them.</source>
        <translation>I2C 変換基板のアドレスを 0x%1 に設定してください。SDA と SCL にプルアップ抵抗がない場合は追加してください。</translation>
    </message>
    <message>
        <source>This module&apos;s pin numbers and straps are not known here. Take them from its datasheet.</source>
        <translation>このモジュールのピン番号とジャンパ設定は登録されていません。データシートで確認してください。</translation>
    </message>
    <message>
        <source>A board&apos;s own 3.3 V pin may be too weak to light the panel.</source>
        <translation>ボードの 3.3 V ピンでは、パネルの点灯に電流が足りないことがあります。</translation>
    </message>
    <message>
        <source>the US2066&apos;s I2C is for 3.3 V only. Set the supply to 3.3 V, or choose another bus</source>
        <translation>US2066 の I2C は 3.3 V 専用です。電源を 3.3 V にするか、別のバスを選んでください</translation>
    </message>
    <message>
        <source>text follows a cell&apos;s closing quote; a quote within a cell is written twice</source>
        <translation>セルの閉じ引用符の後にテキストがあります。セル内の引用符は 2 つ重ねて書いてください</translation>
    </message>
    <message>
        <source>a quote opens a cell here and is never closed; is the file cut short?</source>
        <translation>ここで始まるセルの引用符が閉じられていません。ファイルが途中で切れていませんか？</translation>
    </message>
    <message>
        <source>there is no encoding &quot;%1&quot;</source>
        <translation>文字コード「%1」はありません</translation>
    </message>
    <message>
        <source>the file is marked as Unicode, but a character here is damaged or cut short</source>
        <translation>ファイルには Unicode の印がありますが、ここの文字が破損しているか、途中で切れています</translation>
    </message>
    <message>
        <source>this is not %1 text; name the file&apos;s encoding (--encoding windows-1252, for example), or save it as UTF-8</source>
        <translation>%1 のテキストではありません。ファイルの文字コードを指定するか（例: --encoding windows-1252）、UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>a zero byte is no text; if the file is UTF-16, name that encoding (--encoding UTF-16LE)</source>
        <translation>テキストにはないはずのゼロバイトがあります。ファイルが UTF-16 の場合は、その文字コードを指定してください（--encoding UTF-16LE）</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>これはファイルではなくフォルダです</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>読み込めません: %1</translation>
    </message>
    <message>
        <source>this is not UTF-8 text; save the file as UTF-8</source>
        <translation>UTF-8 のテキストではありません。ファイルを UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>the file is larger than %1 MiB</source>
        <translation>ファイルが %1 MiB を超えています</translation>
    </message>
    <message>
        <source>an escape here gives only half of a character</source>
        <translation>ここのエスケープは文字の半分しか表していません</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>%1～%2 の整数を指定してください</translation>
    </message>
    <message>
        <source>expected a hexadecimal byte in quotes, such as &quot;3C&quot;</source>
        <translation>&quot;3C&quot; のように、引用符で囲んだ 16 進数 1 バイトを指定してください</translation>
    </message>
    <message>
        <source>expected true or false</source>
        <translation>true か false を指定してください</translation>
    </message>
    <message>
        <source>expected text in quotes</source>
        <translation>引用符で囲んだテキストを指定してください</translation>
    </message>
    <message>
        <source>expected one of these, in quotes: %1</source>
        <translation>次のいずれかを引用符で囲んで指定してください: %1</translation>
    </message>
    <message>
        <source>expected an object in { }</source>
        <translation>{ } で囲んだオブジェクトを指定してください</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is missing</source>
        <translation>キー &quot;%1&quot; がありません</translation>
    </message>
    <message>
        <source>unknown key; known here: %1</source>
        <translation>不明なキーです。ここで使えるキー: %1</translation>
    </message>
    <message>
        <source>a backslash in a text is written twice</source>
        <translation>テキスト内のバックスラッシュは 2 つ重ねて書きます</translation>
    </message>
    <message>
        <source>a text is not closed by a quote on its line</source>
        <translation>テキストが同じ行の引用符で閉じられていません</translation>
    </message>
    <message>
        <source>lists and objects nest at most %1 deep</source>
        <translation>リストとオブジェクトの入れ子は最大 %1 段です</translation>
    </message>
    <message>
        <source>no comma may follow the last item</source>
        <translation>最後の項目の後にカンマは置けません</translation>
    </message>
    <message>
        <source>a comma or a colon is missing</source>
        <translation>カンマまたはコロンがありません</translation>
    </message>
    <message>
        <source>JSON has no comments</source>
        <translation>JSON にコメントは書けません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands outside a text; quotes and spaces must be the plain ones</source>
        <translation>「%1」がテキストの外にあります。引用符と空白は半角のものを使ってください</translation>
    </message>
    <message>
        <source>the file ends before all brackets are closed; is it cut short?</source>
        <translation>括弧が閉じる前にファイルが終わっています。途中で切れていませんか</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>ファイルが空です</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <translation>JSON として正しくありません: %1</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is given twice</source>
        <translation>キー &quot;%1&quot; が重複しています</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>キャンセルされました</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <comment>a stand-in for a character</comment>
        <translation>%2 の代わりに %1</translation>
    </message>
    <message>
        <source>%1

Check the module, bus and signals above.</source>
        <translation>%1

上のモジュール、バス、信号を確認してください。</translation>
    </message>
    <message>
        <source>Design &gt; Hardware</source>
        <translation>デザイン &gt; ハードウェア</translation>
    </message>
    <message>
        <source>its channels are those of the %1 bus, so it was read as that</source>
        <translation>チャンネルが %1 バスのものなので、そのバスとして読み込みました</translation>
    </message>
    <message>
        <source>it writes beyond the %1 x %2 cells of the %3, so the screens are cut (characters left out of one screen: %4); if it was recorded on a larger module, choose that one (--module)</source>
        <translation>%3 の %1 x %2 セルの外に書き込んでいるため、画面が切れています (1 画面で省かれた文字数: %4)。より大きいモジュールで記録した場合は、それを選んでください (--module)</translation>
    </message>
    <message>
        <source>the margin around it was left out</source>
        <translation>周囲の余白を除きました</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>空です</translation>
    </message>
    <message>
        <source>the program fills in its rows as it runs</source>
        <translation>行はプログラムの実行中に設定されます</translation>
    </message>
    <message>
        <source>the screen&apos;s name &quot;%1&quot; has lost characters to a code page; save the table as UTF-8</source>
        <translation>画面名 &quot;%1&quot; はコードページのために文字が失われています。表を UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>expected rows parted by commas, or a JSON list of texts</source>
        <translation>カンマ区切りの行か、テキストの JSON リストを指定してください</translation>
    </message>
    <message>
        <source>the gif of a scenario shows all of it, so it takes no --at or --duration</source>
        <translation>シナリオの gif は全体を表示するため、--at と --duration は指定できません</translation>
    </message>
    <message>
        <source>a prototype is played in the browser, so it takes no --scenario, --event or --at</source>
        <translation>プロトタイプはブラウザで動かすため、--scenario、--event、--at は指定できません</translation>
    </message>
    <message>
        <source>Lists what several screens have in common screen by screen, and every missing translation</source>
        <translation>複数の画面に共通する問題を画面ごとに表示し、不足している翻訳もすべて表示する</translation>
    </message>
    <message>
        <source>%1; the suffix of -o unless told. A pdf is the hand-over sheet, and html a playable prototype</source>
        <translation>%1（既定: -o の拡張子）。pdf は引き継ぎ資料、html は操作できるプロトタイプ</translation>
    </message>
    <message>
        <source>expected NAME=VALUE, or events: %1</source>
        <translation>NAME=VALUE か、次のイベントを指定してください: %1</translation>
    </message>
    <message>
        <source>Image: scales it to so many cells, as in 4x2; 4x or x2 leaves one side open</source>
        <translation>画像: 4x2 のように指定したセル数に拡大縮小する。4x や x2 ではもう一辺は自動</translation>
    </message>
    <message>
        <source>--size takes columns and rows from 1x1 to %1x%2, not &quot;%3&quot;</source>
        <translation>--size には「%3」ではなく、1x1～%1x%2 の列数と行数を指定してください</translation>
    </message>
    <message>
        <source>give --size or --scale, not both</source>
        <translation>--size と --scale は同時に指定できません</translation>
    </message>
    <message>
        <source>Stays, takes events and NAME=VALUE lines from standard input, and prints calls and changes</source>
        <translation>終了せずに標準入力からイベントと NAME=VALUE の行を読み、呼び出しと変更を出力する</translation>
    </message>
    <message>
        <source>Plays this scenario of the design first</source>
        <translation>先にデザインのこのシナリオを再生する</translation>
    </message>
    <message>
        <source>Plays on by up, down, ok, back, timeout, cw, ccw or one of the design&apos;s; repeatable</source>
        <translation>up、down、ok、back、timeout、cw、ccw またはデザイン独自のイベントで再生を進める（複数指定可）</translation>
    </message>
    <message>
        <source>warning: step %1 of the scenario fails; `dotcell test` shows how</source>
        <translation>警告: シナリオのステップ %1 が失敗します。詳細は `dotcell test` で確認できます</translation>
    </message>
    <message>
        <source>the design has no scenarios</source>
        <translation>デザインにシナリオがありません</translation>
    </message>
    <message>
        <source>there is no scenario &quot;%1&quot;; the design has &quot;%2&quot;</source>
        <translation>シナリオ「%1」はありません。デザインにあるのは「%2」です</translation>
    </message>
    <message>
        <source>passed: %1</source>
        <translation>成功: %1</translation>
    </message>
    <message>
        <source>FAILED: %1</source>
        <translation>失敗: %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>ステップ %1</translation>
    </message>
    <message>
        <source>Scenarios: %1. Failed: %2.
</source>
        <translation>シナリオ: %1 件。失敗: %2 件。
</translation>
    </message>
    <message>
        <source>Plays the design&apos;s scenarios, and shows where they fail.</source>
        <translation>デザインのシナリオを再生し、失敗した箇所を表示します。</translation>
    </message>
    <message>
        <source>Plays only this one; repeatable</source>
        <translation>このシナリオだけを再生する（複数指定可）</translation>
    </message>
    <message>
        <source>one of --for, --template and --data is required</source>
        <translation>--for、--template、--data のいずれかが必要です</translation>
    </message>
    <message>
        <source>A Mustache template of your own, instead of --for</source>
        <translation>--for の代わりに使う独自の Mustache テンプレート</translation>
    </message>
    <message>
        <source>Prints what a template is given, as JSON</source>
        <translation>テンプレートに渡されるデータを JSON で出力する</translation>
    </message>
    <message>
        <source>Only the screen&apos;s glyphs, and the code that loads them</source>
        <translation>画面のグリフと、それを読み込むコードのみ</translation>
    </message>
    <message>
        <source>Only this glyph of the design, with every frame; repeatable</source>
        <translation>デザインのこのグリフのみ。全フレームを含む（複数指定可）</translation>
    </message>
    <message>
        <source>Gives a screen or glyphs as a few lines for a display library.</source>
        <translation>画面やグリフを、ディスプレイライブラリ用の短いコードとして出力します。</translation>
    </message>
    <message>
        <source>No link leads to or from this screen, and nothing on it moves.</source>
        <translation>この画面に出入りするリンクはなく、動く要素もありません。</translation>
    </message>
    <message>
        <source>Something shows here in another state. Double-click to see it.</source>
        <translation>別の状態ではここに表示があります。ダブルクリックで確認できます。</translation>
    </message>
    <message>
        <source>This is a component. Double-click it to edit it for all screens.</source>
        <translation>これは部品です。ダブルクリックすると、全画面分をまとめて編集できます。</translation>
    </message>
    <message>
        <source>Ctrl+Delete deletes the whole element.</source>
        <translation>Ctrl+Delete で要素全体を削除します。</translation>
    </message>
    <message>
        <source>Type the rows here; Enter starts the next. The inspector adds settings and submenus.</source>
        <translation>ここに行を入力します。Enter で次の行に進みます。設定やサブメニューはインスペクタで追加します。</translation>
    </message>
    <message>
        <source>Make One of the Selection</source>
        <translation>選択範囲から作成</translation>
    </message>
    <message>
        <source>New Component</source>
        <translation>新規部品</translation>
    </message>
    <message>
        <source>Component being edited</source>
        <translation>編集中の部品</translation>
    </message>
    <message>
        <source>States</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Back to the Screen</source>
        <translation>画面に戻る</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>The looks that conditions give this screen.</source>
        <translation>条件によって変わる、この画面の見え方です。</translation>
    </message>
    <message>
        <source>Editing “%1”, which is on: %2</source>
        <translation>「%1」を編集中。使用先: %2</translation>
    </message>
    <message>
        <source>Glyphs to type</source>
        <translation>入力できるグリフ</translation>
    </message>
    <message>
        <source>%1 should be %2 and is %3</source>
        <translation>%1: 期待値は %2、実際は %3</translation>
    </message>
    <message>
        <source>the whole design</source>
        <translation>デザイン全体</translation>
    </message>
    <message>
        <source>Select the elements that screens are to share.</source>
        <translation>画面間で共有する要素を選択してください。</translation>
    </message>
    <message>
        <source>Make Component</source>
        <translation>部品化</translation>
    </message>
    <message>
        <source>“%1” is now under Component, above the panel, to put on other screens.</source>
        <translation>「%1」は、パネル上部の「部品」から他の画面に配置できます。</translation>
    </message>
    <message>
        <source>A component cannot hold itself.</source>
        <translation>部品に自分自身を含めることはできません。</translation>
    </message>
    <message>
        <source>Detach Component</source>
        <translation>部品を解除</translation>
    </message>
    <message>
        <source>To edit a component within another, put it on a screen by itself.</source>
        <translation>入れ子の部品を編集するには、単独で画面に配置してください。</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>行を追加</translation>
    </message>
    <message>
        <source>Change Row</source>
        <translation>行を変更</translation>
    </message>
    <message>
        <source>Move Row</source>
        <translation>行を移動</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>行を削除</translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation>何もコピーされませんでした。</translation>
    </message>
    <message>
        <source>The code for %1 is on the clipboard.</source>
        <translation>%1 用のコードをクリップボードにコピーしました。</translation>
    </message>
    <message>
        <source>Copy Scr&amp;een as</source>
        <translation>形式を選んで画面をコピー(&amp;E)</translation>
    </message>
    <message>
        <source>Copy as</source>
        <translation>コードをコピー</translation>
    </message>
    <message>
        <source>Name the folder to export to.</source>
        <translation>エクスポート先のフォルダを指定してください。</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>フォルダを開く</translation>
    </message>
    <message>
        <source>The prototype was not saved.</source>
        <translation>プロトタイプは保存されませんでした。</translation>
    </message>
    <message>
        <source>Next unreachable screen</source>
        <translation>次の到達不能な画面</translation>
    </message>
    <message>
        <source>Unreachable: %1</source>
        <translation>到達不能: %1</translation>
    </message>
    <message>
        <source>Next dead end</source>
        <translation>次の行き止まり</translation>
    </message>
    <message>
        <source>Dead ends: %1</source>
        <translation>行き止まり: %1</translation>
    </message>
    <message>
        <source>Tidy the Map</source>
        <translation>遷移図を整列</translation>
    </message>
    <message>
        <source>Zoom Out of the Map</source>
        <translation>遷移図を縮小</translation>
    </message>
    <message>
        <source>Zoom into the Map</source>
        <translation>遷移図を拡大</translation>
    </message>
    <message>
        <source>Show the Whole Map</source>
        <translation>遷移図全体を表示</translation>
    </message>
    <message>
        <source>Find a screen or row</source>
        <translation>画面や行を検索</translation>
    </message>
    <message>
        <source>Flow &amp;Map</source>
        <translation>遷移図(&amp;M)</translation>
    </message>
    <message>
        <source>Canvas Beside the Map</source>
        <translation>遷移図の横にキャンバスを表示</translation>
    </message>
    <message>
        <source>With Canvas</source>
        <translation>キャンバス</translation>
    </message>
    <message>
        <source>Drag from a screen&apos;s + or from a menu row to link it, or into empty space for a new screen.</source>
        <translation>画面の + やメニューの行からドラッグするとリンクでき、空いた場所で離すと新しい画面ができます。</translation>
    </message>
    <message>
        <source>Key of the link</source>
        <translation>リンクのキー</translation>
    </message>
    <message>
        <source>Kind of link</source>
        <translation>リンクの種類</translation>
    </message>
    <message>
        <source>Screen of the link</source>
        <translation>リンク先の画面</translation>
    </message>
    <message>
        <source>Condition of the link</source>
        <translation>リンクの条件</translation>
    </message>
    <message>
        <source>opens</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Above this screen, to which Back then returns</source>
        <translation>この画面の上に開き、「戻る」でここに戻ります</translation>
    </message>
    <message>
        <source>goes to</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>In place of this screen</source>
        <translation>この画面と置き換えます</translation>
    </message>
    <message>
        <source>goes back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>To the screen from which this one was opened</source>
        <translation>この画面を開いた元の画面に戻ります</translation>
    </message>
    <message>
        <source>Delete Link</source>
        <translation>リンクを削除</translation>
    </message>
    <message>
        <source>New Key…</source>
        <translation>新規キー…</translation>
    </message>
    <message>
        <source>Name of the key</source>
        <translation>キーの名前</translation>
    </message>
    <message>
        <source>The key was not added.</source>
        <translation>キーは追加されませんでした。</translation>
    </message>
    <message>
        <source>when</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Link Screens</source>
        <translation>画面をリンク</translation>
    </message>
    <message>
        <source>Change Link</source>
        <translation>リンクを変更</translation>
    </message>
    <message>
        <source>Change Condition</source>
        <translation>条件を変更</translation>
    </message>
    <message>
        <source>Every key has a use on “%1” already.</source>
        <translation>「%1」では、すべてのキーが割り当て済みです。</translation>
    </message>
    <message>
        <source>Add Linked Screen</source>
        <translation>リンク先の画面を追加</translation>
    </message>
    <message>
        <source>Name of the screen</source>
        <translation>画面の名前</translation>
    </message>
    <message>
        <source>The screen was not renamed.</source>
        <translation>画面名は変更されませんでした。</translation>
    </message>
    <message>
        <source>&amp;Delete Link</source>
        <translation>リンクを削除(&amp;D)</translation>
    </message>
    <message>
        <source>New &amp;Linked Screen</source>
        <translation>リンク先の画面を新規作成(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Tidy the Map</source>
        <translation>遷移図を整列(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Rename Screen…</source>
        <translation>画面名を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>Make It the &amp;First Screen</source>
        <translation>最初の画面にする(&amp;F)</translation>
    </message>
    <message>
        <source>Place It &amp;Automatically</source>
        <translation>自動で配置(&amp;A)</translation>
    </message>
    <message>
        <source>Move on the Map</source>
        <translation>遷移図上で移動</translation>
    </message>
    <message>
        <source>Map of the screens</source>
        <translation>画面の遷移図</translation>
    </message>
    <message>
        <source>There is no such screen.</source>
        <translation>その画面はありません。</translation>
    </message>
    <message>
        <source>Drag to a screen to link it, or into empty space for a new one.</source>
        <translation>画面へドラッグするとリンクでき、空いた場所で離すと新しい画面ができます。</translation>
    </message>
    <message>
        <source>Shown %1</source>
        <translation>%1に表示</translation>
    </message>
    <message>
        <source>Edits %1: %2</source>
        <translation>%1 を編集: %2</translation>
    </message>
    <message>
        <source>No way leads here from the first screen, so only the firmware can show it.</source>
        <translation>最初の画面からの経路がないため、ファームウェアからしか表示できません。</translation>
    </message>
    <message>
        <source>A user can get here, and then no key leads away.</source>
        <translation>この画面に入ると、どのキーでも出られません。</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>新規画面</translation>
    </message>
    <message>
        <source>Smaller Dots</source>
        <translation>ドットを縮小</translation>
    </message>
    <message>
        <source>Larger Dots</source>
        <translation>ドットを拡大</translation>
    </message>
    <message>
        <source>Show the Whole Glyph</source>
        <translation>グリフ全体を表示</translation>
    </message>
    <message>
        <source>Drag from one end to the other. The right button erases.</source>
        <translation>端から端へドラッグします。右ボタンで消去します。</translation>
    </message>
    <message>
        <source>Start on a lit dot, or use the right button, to erase. The arrows and Space draw too.</source>
        <translation>点灯ドットから描き始めるか、右ボタンを使うと消去します。矢印キーとスペースでも描けます。</translation>
    </message>
    <message>
        <source>Lights a dark area, or erases a lit one.</source>
        <translation>消灯している領域を点灯し、点灯している領域を消去します。</translation>
    </message>
    <message>
        <source>Drag around dots, then drag them or use the arrows. With Ctrl, a copy moves.</source>
        <translation>ドットを囲んで選択し、ドラッグか矢印キーで移動します。Ctrl を押すとコピーします。</translation>
    </message>
    <message>
        <source>Slots of the glyph</source>
        <translation>グリフのスロット</translation>
    </message>
    <message>
        <source>The slots that this glyph takes. Equal cells share one, and blank cells take none.</source>
        <translation>このグリフが使うスロット数です。同じセルは 1 つを共有し、空白のセルは使いません。</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直線</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>四角形</translation>
    </message>
    <message>
        <source>Filled Rectangle</source>
        <translation>塗りつぶした四角形</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>塗りつぶし</translation>
    </message>
    <message>
        <source>Select and Move</source>
        <translation>選択して移動</translation>
    </message>
    <message>
        <source>Move Dots</source>
        <translation>ドットを移動</translation>
    </message>
    <message>
        <source>No icon matches. Try an English word such as water, coffee, battery, arrow or animated.</source>
        <translation>一致するアイコンがありません。water、coffee、battery、arrow、animated などの英語で検索してください。</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Scales the image to this size. It keeps its shape.</source>
        <translation>縦横比を保ったまま、画像をこのサイズに拡大縮小します。</translation>
    </message>
    <message>
        <source>What the keys do on every screen</source>
        <translation>全画面共通のキー動作</translation>
    </message>
    <message>
        <source>The product&apos;s own keys</source>
        <translation>製品独自のキー</translation>
    </message>
    <message>
        <source>When no key is pressed</source>
        <translation>キー操作がないとき</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>部品</translation>
    </message>
    <message>
        <source>Own keys</source>
        <translation>独自のキー</translation>
    </message>
    <message>
        <source>Beside up, down, OK, back and the knob.</source>
        <translation>上、下、OK、戻る、ノブ以外のキーです。</translation>
    </message>
    <message>
        <source>Delete Key</source>
        <translation>キーを削除</translation>
    </message>
    <message>
        <source>Elements that several screens share.</source>
        <translation>複数の画面で共有する要素です。</translation>
    </message>
    <message>
        <source>Delete Component</source>
        <translation>部品を削除</translation>
    </message>
    <message>
        <source>Name of the component</source>
        <translation>部品の名前</translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation>行の種類</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Edit in Place</source>
        <translation>その場で編集</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>解除</translation>
    </message>
    <message>
        <source>Changes it on every screen that has it.</source>
        <translation>使用しているすべての画面に変更が反映されます。</translation>
    </message>
    <message>
        <source>Gives this screen its own copy of the elements.</source>
        <translation>要素をこの画面専用のコピーにします。</translation>
    </message>
    <message>
        <source>Place and look</source>
        <translation>位置と外観</translation>
    </message>
    <message>
        <source>This Screen</source>
        <translation>この画面</translation>
    </message>
    <message>
        <source>Whole Design</source>
        <translation>デザイン全体</translation>
    </message>
    <message>
        <source>one to a line</source>
        <translation>1 行に 1 つ</translation>
    </message>
    <message>
        <source>Without options, a choice shows its variable&apos;s labels.</source>
        <translation>選択肢がない場合は、変数のラベルを表示します。</translation>
    </message>
    <message>
        <source>Variable&apos;s unit</source>
        <translation>変数の単位</translation>
    </message>
    <message>
        <source>only by a link</source>
        <translation>リンクからのみ</translation>
    </message>
    <message>
        <source>always</source>
        <translation>常に</translation>
    </message>
    <message>
        <source>A setting that the user turns up and down.</source>
        <translation>ユーザーが値を増減する設定。</translation>
    </message>
    <message>
        <source>A setting that OK switches on and off.</source>
        <translation>OK でオンとオフを切り替える設定。</translation>
    </message>
    <message>
        <source>A setting with a label for each value.</source>
        <translation>値ごとにラベルがある設定。</translation>
    </message>
    <message>
        <source>A time that the user sets part by part.</source>
        <translation>ユーザーが時・分などを順に設定する時間。</translation>
    </message>
    <message>
        <source>A text that the user enters letter by letter.</source>
        <translation>ユーザーが 1 文字ずつ入力するテキスト。</translation>
    </message>
    <message>
        <source>Lets the user pick the design&apos;s language.</source>
        <translation>ユーザーがデザインの言語を選べるようにします。</translation>
    </message>
    <message>
        <source>Shows a value from the firmware.</source>
        <translation>ファームウェアからの値を表示します。</translation>
    </message>
    <message>
        <source>Opens a new screen with a menu of its own.</source>
        <translation>専用のメニューを持つ新しい画面を開きます。</translation>
    </message>
    <message>
        <source>Tells the firmware to do something.</source>
        <translation>ファームウェアに処理を指示します。</translation>
    </message>
    <message>
        <source>Label only</source>
        <translation>ラベルのみ</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>オン/オフ</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>値の表示</translation>
    </message>
    <message>
        <source>Submenu</source>
        <translation>サブメニュー</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>アクション</translation>
    </message>
    <message>
        <source>Move Row Up</source>
        <translation>行を上へ移動</translation>
    </message>
    <message>
        <source>Move Row Down</source>
        <translation>行を下へ移動</translation>
    </message>
    <message>
        <source>Add Row: %1</source>
        <translation>行を追加: %1</translation>
    </message>
    <message>
        <source>What the keys do</source>
        <translation>キーの動作</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>The rows, with | between them.</source>
        <translation>行を | で区切って入力します。</translation>
    </message>
    <message>
        <source>No variables yet. A number, a bar or a menu&apos;s row brings its own.</source>
        <translation>変数はまだありません。数値、バー、メニューの行を追加すると作成されます。</translation>
    </message>
    <message>
        <source>Delete Unused Variables</source>
        <translation>未使用の変数を削除</translation>
    </message>
    <message>
        <source>Every variable is used.</source>
        <translation>すべての変数が使われています。</translation>
    </message>
    <message>
        <source>Deleted: %1</source>
        <translation>削除しました: %1</translation>
    </message>
    <message>
        <source>A variable is a value that your firmware sets or your user edits. Its range is what the checks try, and its sample is what the canvas shows.</source>
        <translation>変数は、ファームウェアが設定したりユーザーが編集したりする値です。チェックはその範囲を試し、キャンバスはサンプル値を表示します。</translation>
    </message>
    <message>
        <source>Name of the variable</source>
        <translation>変数の名前</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>%1: unit</source>
        <translation>%1: 単位</translation>
    </message>
    <message>
        <source>%1: label %2</source>
        <translation>%1: ラベル %2</translation>
    </message>
    <message>
        <source>A name, or a code such as pt-BR</source>
        <translation>言語名、または pt-BR などのコード</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>The design has this language already, or it is no name or code.</source>
        <translation>この言語は追加済みか、言語名やコードではありません。</translation>
    </message>
    <message>
        <source>Your own code “%1”</source>
        <translation>独自のコード「%1」</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 の名前を変更</translation>
    </message>
    <message>
        <source>this text has no translation yet</source>
        <translation>このテキストは未翻訳です</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1、ほか %2 件</translation>
    </message>
    <message>
        <source>Search texts</source>
        <translation>テキストを検索</translation>
    </message>
    <message>
        <source>Texts to list</source>
        <translation>表示するテキスト</translation>
    </message>
    <message>
        <source>With words</source>
        <translation>単語を含む</translation>
    </message>
    <message>
        <source>All texts</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Texts without a letter, and those that all languages share, need no translation.</source>
        <translation>数字や記号だけのテキストと、全言語共通のテキストは翻訳不要です。</translation>
    </message>
    <message>
        <source>Join equal</source>
        <translation>重複をまとめる</translation>
    </message>
    <message>
        <source>A text that stands in several places gets one row, and is translated once.</source>
        <translation>複数の場所にある同じテキストを 1 行にまとめ、一度で翻訳できるようにします。</translation>
    </message>
    <message>
        <source>No text to list. Those that you type on a screen appear here, with a column for each language.</source>
        <translation>表示するテキストがありません。画面に入力したテキストが、言語ごとの列でここに表示されます。</translation>
    </message>
    <message>
        <source>Let Time Pass</source>
        <translation>時間を進める</translation>
    </message>
    <message>
        <source>Skips ahead to a timeout or an idle rule.</source>
        <translation>時間切れや待機ルールの時点まで進めます。</translation>
    </message>
    <message>
        <source>%1: the screen&apos;s timeout</source>
        <translation>%1: 画面の時間切れ</translation>
    </message>
    <message>
        <source>%1: idle</source>
        <translation>%1: 待機</translation>
    </message>
    <message>
        <source>%1: dimmed</source>
        <translation>%1: 減光</translation>
    </message>
    <message>
        <source>%1: blank</source>
        <translation>%1: 消灯</translation>
    </message>
    <message>
        <source>The %1 key, in play mode</source>
        <translation>再生モードでは %1 キー</translation>
    </message>
    <message>
        <source>Knob</source>
        <translation>ノブ</translation>
    </message>
    <message>
        <source>Turn it with the wheel, by dragging, or with the Left and Right keys.
A click is OK, and a long one is Back.</source>
        <translation>ホイール、ドラッグ、← → キーで回します。
クリックで OK、長押しで「戻る」です。</translation>
    </message>
    <message>
        <source>call %1</source>
        <translation>%1 を呼び出す</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>ログ</translation>
    </message>
    <message>
        <source>What the firmware would hear: calls, and values that the user changes.</source>
        <translation>ファームウェアに伝わる内容（呼び出しと、ユーザーが変更した値）です。</translation>
    </message>
    <message>
        <source>Play from the First Screen</source>
        <translation>最初の画面から再生</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Also the variables that do not matter on this screen.</source>
        <translation>この画面に関係しない変数も表示します。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>This screen shows and tests no variable.</source>
        <translation>この画面で表示・判定する変数はありません。</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>シナリオ %1</translation>
    </message>
    <message>
        <source>component %1</source>
        <translation>部品 %1</translation>
    </message>
    <message>
        <source>variable %1</source>
        <translation>変数 %1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>言語 %1</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>注記: %1</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Recording. Use the product&apos;s keys and change values; Stop Recording keeps it.</source>
        <translation>記録中です。製品のキーを操作したり値を変更したりして、「記録を終了」で保存します。</translation>
    </message>
    <message>
        <source>Record Scenario</source>
        <translation>シナリオを記録</translation>
    </message>
    <message>
        <source>Recorded “%1”. It is played again after every edit, and shows in Problems if it fails.</source>
        <translation>「%1」を記録しました。編集のたびに再生され、失敗すると「問題」に表示されます。</translation>
    </message>
    <message>
        <source>“%1” fails here, at step %2.</source>
        <translation>「%1」はここ（ステップ %2）で失敗します。</translation>
    </message>
    <message>
        <source>“%1” passes.</source>
        <translation>「%1」は成功しました。</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>New Scenario</source>
        <translation>新規シナリオ</translation>
    </message>
    <message>
        <source>No scenarios yet.</source>
        <translation>シナリオはまだありません。</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Press Record and use the product. The scenario is then played after every edit, and tells you when the design no longer does the same.</source>
        <translation>「記録」を押して製品を操作します。シナリオは編集のたびに再生され、デザインの動作が変わると知らせます。</translation>
    </message>
    <message>
        <source>Why it fails</source>
        <translation>失敗の理由</translation>
    </message>
    <message>
        <source>Add Scenario</source>
        <translation>シナリオを追加</translation>
    </message>
    <message>
        <source>Delete Scenario</source>
        <translation>シナリオを削除</translation>
    </message>
    <message>
        <source>Change Step</source>
        <translation>ステップを変更</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Expect This</source>
        <translation>期待値にする</translation>
    </message>
    <message>
        <source>The scenario will check what the panel shows now. It always checks its end.</source>
        <translation>現在のパネルの表示をシナリオで検証します。終了時の表示は常に検証されます。</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>Accept Outcome</source>
        <translation>結果を承認</translation>
    </message>
    <message>
        <source>The design is right: expect what it does now.</source>
        <translation>デザインが正しいものとして、現在の動作を期待値にします。</translation>
    </message>
    <message>
        <source>Move Step Up</source>
        <translation>ステップを上へ移動</translation>
    </message>
    <message>
        <source>Move Step Down</source>
        <translation>ステップを下へ移動</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>ステップを削除</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>ステップ追加</translation>
    </message>
    <message>
        <source>Press Keys</source>
        <translation>キーを押す</translation>
    </message>
    <message>
        <source>Set Values</source>
        <translation>値を設定</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>待つ</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>検証</translation>
    </message>
    <message>
        <source>Stop Recording</source>
        <translation>記録を終了</translation>
    </message>
    <message>
        <source>Stop Replay</source>
        <translation>再生を停止</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>ステップを移動</translation>
    </message>
    <message>
        <source>Keys: %1</source>
        <translation>キー: %1</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>設定: %1</translation>
    </message>
    <message>
        <source>Wait %1</source>
        <translation>待つ: %1</translation>
    </message>
    <message>
        <source>no call</source>
        <translation>呼び出しなし</translation>
    </message>
    <message>
        <source>these rows</source>
        <translation>これらの行</translation>
    </message>
    <message>
        <source>Expect what is there</source>
        <translation>現在の状態を検証</translation>
    </message>
    <message>
        <source>Expect %1</source>
        <translation>検証: %1</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Adds a value that the firmware sets.</source>
        <translation>ファームウェアが設定する値を追加します。</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>キーを追加</translation>
    </message>
    <message>
        <source>Time to wait</source>
        <translation>待ち時間</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>秒</translation>
    </message>
    <message>
        <source>Variable of the step</source>
        <translation>ステップの変数</translation>
    </message>
    <message>
        <source>Value of the step</source>
        <translation>ステップの値</translation>
    </message>
    <message>
        <source>Screen to expect</source>
        <translation>期待する画面</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>呼び出し</translation>
    </message>
    <message>
        <source>Expects this too.</source>
        <translation>これも検証します。</translation>
    </message>
    <message>
        <source>Otherwise</source>
        <translation>それ以外</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>all kept variables to their samples</source>
        <translation>保存対象の全変数をサンプル値に</translation>
    </message>
    <message>
        <source>Variable to set</source>
        <translation>設定する変数</translation>
    </message>
    <message>
        <source>Value to set</source>
        <translation>設定する値</translation>
    </message>
    <message>
        <source>to</source>
        <comment>set a variable to a value</comment>
        <translation>=</translation>
    </message>
    <message>
        <source>Variable to change</source>
        <translation>増減する変数</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>増減</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>増減量</translation>
    </message>
    <message>
        <source>by</source>
        <comment>change a variable by an amount</comment>
        <translation>量</translation>
    </message>
    <message>
        <source>Call to make</source>
        <translation>実行する呼び出し</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>呼び出し</translation>
    </message>
    <message>
        <source>Way to leave</source>
        <translation>遷移の方法</translation>
    </message>
    <message>
        <source>open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>go to</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>go back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>次に</translation>
    </message>
    <message>
        <source>Screen to show</source>
        <translation>表示する画面</translation>
    </message>
    <message>
        <source>Opens a screen above this one, so that Back returns here.</source>
        <translation>この画面の上に別の画面を開きます。「戻る」でここに戻ります。</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Shows a screen in place of this one.</source>
        <translation>この画面の代わりに別の画面を表示します。</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Returns to the screen beneath.</source>
        <translation>下にある画面に戻ります。</translation>
    </message>
    <message>
        <source>Tells the firmware.</source>
        <translation>ファームウェアに通知します。</translation>
    </message>
    <message>
        <source>Gives a variable a value.</source>
        <translation>変数に値を設定します。</translation>
    </message>
    <message>
        <source>Adds to a number, or takes from it.</source>
        <translation>数値を増減します。</translation>
    </message>
    <message>
        <source>Every kept variable goes back to its sample.</source>
        <translation>保存対象の変数をすべてサンプル値に戻します。</translation>
    </message>
    <message>
        <source>When…</source>
        <translation>条件…</translation>
    </message>
    <message>
        <source>Does this only while a condition holds.</source>
        <translation>条件が成り立つときだけ実行します。</translation>
    </message>
    <message>
        <source>Otherwise…</source>
        <translation>それ以外…</translation>
    </message>
    <message>
        <source>Adds what to do when the condition does not hold.</source>
        <translation>条件が成り立たないときの動作を追加します。</translation>
    </message>
    <message>
        <source>And…</source>
        <translation>かつ…</translation>
    </message>
    <message>
        <source>Adds something that must hold too.</source>
        <translation>同時に満たすべき条件を追加します。</translation>
    </message>
    <message>
        <source>Variable to test</source>
        <translation>判定する変数</translation>
    </message>
    <message>
        <source>When</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>and</source>
        <translation>かつ</translation>
    </message>
    <message>
        <source>Value to test for</source>
        <translation>比較する値</translation>
    </message>
    <message>
        <source>Upper value</source>
        <translation>上限値</translation>
    </message>
    <message>
        <source>is</source>
        <translation>=</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>判定方法</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>≥</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>≤</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Add Event</source>
        <translation>イベントを追加</translation>
    </message>
    <message>
        <source>Says what a key, the knob or a timeout does.</source>
        <translation>キー、ノブ、時間切れの動作を指定します。</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>%1 のとき</translation>
    </message>
    <message>
        <source>The name of the product&apos;s key, or of another event from the firmware:</source>
        <translation>製品のキー、またはファームウェアからのイベントの名前:</translation>
    </message>
    <message>
        <source>Add Key</source>
        <translation>キーを追加</translation>
    </message>
    <message>
        <source>type a name</source>
        <translation>名前を入力</translation>
    </message>
    <message>
        <source>pick, or type a new one</source>
        <translation>選択または新規入力</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Espresso machine</source>
        <translation>エスプレッソマシン</translation>
    </message>
    <message>
        <source>3D printer</source>
        <translation>3D プリンタ</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>部品</translation>
    </message>
    <message>
        <source>List</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>10 進</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>16 進</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>クラシック</translation>
    </message>
    <message>
        <source>Slim</source>
        <translation>スリム</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>コンパクト</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>丸型</translation>
    </message>
    <message>
        <source>Tall</source>
        <translation>縦長</translation>
    </message>
    <message>
        <source>&amp;Make Component</source>
        <translation>部品化(&amp;M)</translation>
    </message>
    <message>
        <source>Playing. Up, Down, Enter and Esc are the product&apos;s keys, and the wheel its knob; F5 stops.</source>
        <translation>再生中です。↑、↓、Enter、Esc が製品のキー、ホイールがノブです。F5 で停止します。</translation>
    </message>
    <message>
        <source>Pick a glyph by its name</source>
        <translation>グリフを名前で選択</translation>
    </message>
    <message>
        <source>Edit it in the inspector, or a component in place</source>
        <translation>インスペクタで編集（部品はその場で編集）</translation>
    </message>
    <message>
        <source>Wheel, Left, Right</source>
        <translation>ホイール、←、→</translation>
    </message>
    <message>
        <source>In play mode: turn the knob</source>
        <translation>再生モードでノブを回す</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1～9</translation>
    </message>
    <message>
        <source>In play mode: the design&apos;s own keys</source>
        <translation>再生モードでのデザイン独自のキー</translation>
    </message>
    <message>
        <source>P&amp;rototype…</source>
        <translation>プロトタイプ(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Hand-over Sheet as PDF…</source>
        <translation>引き継ぎ資料を PDF で保存(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>ガイド(&amp;G)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Previous Page</source>
        <translation>前のページ</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>マニュアルを検索</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ一覧</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>この語句を含むページはありません。</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>; both show %1</source>
        <translation>。%1に両方が表示されます</translation>
    </message>
    <message>
        <source>no way leads here from the first screen, so only the firmware can show it</source>
        <translation>最初の画面からの経路がないため、ファームウェアからしか表示できません</translation>
    </message>
    <message>
        <source>no key and no timeout leads away from here</source>
        <translation>この画面から出るキーも時間切れもありません</translation>
    </message>
    <message>
        <source>nothing shows, tests or changes the variable &quot;%1&quot;</source>
        <translation>変数「%1」は表示、判定、変更のいずれにも使われていません</translation>
    </message>
    <message>
        <source>it is on no screen</source>
        <translation>どの画面にも配置されていません</translation>
    </message>
    <message>
        <source>nothing happens on the event &quot;%1&quot;</source>
        <translation>イベント「%1」では何も起こりません</translation>
    </message>
    <message>
        <source>%1 is neither in the font table %2 nor among its variable&apos;s characters, so it shows as %3</source>
        <translation>%1 はフォントテーブル %2 にも変数の文字にもないため、%3 と表示されます</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>the number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>the text field</source>
        <translation>文字列欄</translation>
    </message>
    <message>
        <source>the choice</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>the bar</source>
        <translation>バー</translation>
    </message>
    <message>
        <source>the big number</source>
        <translation>大型数字</translation>
    </message>
    <message>
        <source>the picture</source>
        <translation>絵</translation>
    </message>
    <message>
        <source>the marquee</source>
        <translation>マーキー</translation>
    </message>
    <message>
        <source>the menu</source>
        <translation>メニュー</translation>
    </message>
    <message>
        <source>the raw code</source>
        <translation>生コード</translation>
    </message>
    <message>
        <source>the component</source>
        <translation>部品</translation>
    </message>
    <message>
        <source>%1 (of &quot;%2&quot;)</source>
        <translation>%1（「%2」内）</translation>
    </message>
    <message>
        <source>%1 to draw %2</source>
        <translation>%2の描画に %1 個</translation>
    </message>
    <message>
        <source>%1 in %2, which takes %3</source>
        <translation>%2に %3 個（%1 を含む）</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>glyphs in an element</comment>
        <translation>%2の %1</translation>
    </message>
    <message>
        <source>the font table %1 needs only %2</source>
        <translation>フォントテーブル %1 なら %2 個で済みます</translation>
    </message>
    <message>
        <source>the font table %1 needs only %2, with other hardware</source>
        <translation>ハードウェアを変えてフォントテーブル %1 にすれば %2 個で済みます</translation>
    </message>
    <message>
        <source>move some to another screen, or show them at different times</source>
        <translation>一部を別の画面に移すか、表示するタイミングをずらす</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a text in quotes</source>
        <translation>「%1」には引用符で囲んだテキストを指定してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a list of texts</source>
        <translation>「%1」にはテキストのリストを指定してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes true or false</source>
        <translation>「%1」には true か false を指定してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one of the design&apos;s languages</source>
        <translation>「%1」にはデザインの言語のいずれかを指定してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a whole number</source>
        <translation>「%1」には整数を指定してください</translation>
    </message>
    <message>
        <source>there is no event &quot;%1&quot;; add it to the design&apos;s own events</source>
        <translation>イベント「%1」はありません。デザイン独自のイベントに追加してください</translation>
    </message>
    <message>
        <source>there is no variable &quot;%1&quot;</source>
        <translation>変数「%1」はありません</translation>
    </message>
    <message>
        <source>the alternative &quot;%1&quot; is never taken, since one before it always is</source>
        <translation>前の分岐が必ず選ばれるため、分岐「%1」は実行されません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a text, and a condition cannot test one</source>
        <translation>「%1」はテキストのため、条件で判定できません</translation>
    </message>
    <message>
        <source>the condition &quot;%1&quot; never holds here, where %2</source>
        <translation>ここでは「%2」が前提のため、条件「%1」は成り立ちません</translation>
    </message>
    <message>
        <source>a text of &quot;%1&quot; is in &quot;%2&quot;, which is not among the design&apos;s languages</source>
        <translation>「%1」のテキストに、デザインにない言語「%2」のものがあります</translation>
    </message>
    <message>
        <source>%1 opens &quot;%2&quot;, which is no screen</source>
        <translation>%1が開く画面「%2」は存在しません</translation>
    </message>
    <message>
        <source>a row of the list</source>
        <translation>リストの行</translation>
    </message>
    <message>
        <source>an item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>the condition on &quot;%1&quot; never holds, since its lowest value is above its highest</source>
        <translation>「%1」の条件は、下限が上限を超えているため成り立ちません</translation>
    </message>
    <message>
        <source>the condition on &quot;%1&quot; never holds, since that runs from %2 to %3</source>
        <translation>「%1」の範囲は %2～%3 のため、この条件は成り立ちません</translation>
    </message>
    <message>
        <source>the reset changes nothing, since no variable is kept</source>
        <translation>保存対象の変数がないため、リセットしても何も変わりません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number, so an action cannot add to it</source>
        <translation>「%1」は数値ではないため、アクションで加算できません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, which only the firmware can fill</source>
        <translation>「%1」はリストのため、ファームウェアからしか設定できません</translation>
    </message>
    <message>
        <source>an action sets &quot;%1&quot; to %2, which is outside its range (%3)</source>
        <translation>アクションが「%1」に範囲（%3）外の値 %2 を設定しています</translation>
    </message>
    <message>
        <source>the menu&apos;s own action is for the rows of a list, and it has none</source>
        <translation>メニュー自体のアクションはリストの行用ですが、リストが指定されていません</translation>
    </message>
    <message>
        <source>no component is chosen</source>
        <translation>部品が選択されていません</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>部品「%1」はありません</translation>
    </message>
    <message>
        <source>the component &quot;%1&quot; holds itself</source>
        <translation>部品「%1」が自分自身を含んでいます</translation>
    </message>
    <message>
        <source>this cannot be edited, since the screen&apos;s menu takes the keys; edit it in a row of the menu</source>
        <translation>画面のメニューがキー入力を受け取るため、これは編集できません。メニューの行で編集してください</translation>
    </message>
    <message>
        <source>no action makes the call &quot;%1&quot;</source>
        <translation>「%1」を呼び出すアクションがありません</translation>
    </message>
    <message>
        <source>the idle rule</source>
        <translation>待機ルール</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, whose rows are the firmware&apos;s, so it is not kept</source>
        <translation>「%1」はファームウェアが行を与えるリストのため、保存されません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; shows as %2, which has no decimals</source>
        <translation>「%1」の表示形式 %2 には小数がありません</translation>
    </message>
    <message>
        <source>the idle rule has an action, but no time after which to take it</source>
        <translation>待機ルールにアクションはありますが、実行までの時間がありません</translation>
    </message>
    <message>
        <source>the idle rule has a time, but no action</source>
        <translation>待機ルールに時間はありますが、アクションがありません</translation>
    </message>
    <message>
        <source>the %1 has no contrast control, so it does not dim</source>
        <translation>%1 にはコントラスト調整がないため、減光しません</translation>
    </message>
    <message>
        <source>the panel is blank by the time that it would dim</source>
        <translation>減光する時点で、パネルはすでに消灯しています</translation>
    </message>
    <message>
        <source>the panel&apos;s %1 follows &quot;%2&quot;, which is no number or flag variable</source>
        <translation>パネルの%1が連動する「%2」は、数値やフラグの変数ではありません</translation>
    </message>
    <message>
        <source>the %1 of the %2 cannot be set on this bus; the firmware can follow &quot;%3&quot; itself</source>
        <translation>このバスでは %2 の%1を設定できません。ファームウェア側で「%3」に連動させてください</translation>
    </message>
    <message>
        <source>the panel&apos;s contrast runs from 0 to 255, and &quot;%1&quot; goes beyond that</source>
        <translation>パネルのコントラストは 0～255 ですが、「%1」はその範囲を超えます</translation>
    </message>
    <message>
        <source>the decimal mark is one character, not &quot;%1&quot;</source>
        <translation>小数点には「%1」ではなく 1 文字を指定してください</translation>
    </message>
    <message>
        <source>backlight</source>
        <translation>バックライト</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>screens %1</source>
        <translation>画面 %1</translation>
    </message>
    <message>
        <source>component &quot;%1&quot;</source>
        <translation>部品「%1」</translation>
    </message>
    <message>
        <source>scenario &quot;%1&quot;</source>
        <translation>シナリオ「%1」</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>注記: %1</translation>
    </message>
    <message>
        <source>more texts have translations missing (%1); check --all lists them</source>
        <translation>ほかにも翻訳が不足しているテキストがあります（%1 件）。check --all で一覧できます</translation>
    </message>
    <message>
        <source>big digits have no letters, so the number shows as a decimal one</source>
        <translation>大型数字には英字がないため、10 進数で表示されます</translation>
    </message>
    <message>
        <source>the decimal mark must be one character, and is &quot;%1&quot;</source>
        <translation>小数点は 1 文字でなければなりませんが、「%1」になっています</translation>
    </message>
    <message>
        <source>there is no variable &quot;%1&quot; that a row could show</source>
        <translation>行に表示できる変数「%1」はありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list, which needs a menu of its own</source>
        <translation>「%1」はリストのため、専用のメニューが必要です</translation>
    </message>
    <message>
        <source>the mark of an edit is cut, as it is wider than the selection&apos;s</source>
        <translation>編集マークは選択マークより幅が広いため、切り詰められます</translation>
    </message>
    <message>
        <source>the menu is too narrow for its mark</source>
        <translation>メニューの幅が狭く、マークが入りません</translation>
    </message>
    <message>
        <source>there is no list variable &quot;%1&quot;</source>
        <translation>リスト変数「%1」はありません</translation>
    </message>
    <message>
        <source>the menu shows a list, so its items never show</source>
        <translation>メニューはリストを表示するため、項目は表示されません</translation>
    </message>
    <message>
        <source>an action has only one of go, open and back</source>
        <translation>アクションに指定できるのは go、open、back のうち 1 つだけです</translation>
    </message>
    <message>
        <source>expected the name of a screen in quotes, or an action in { }</source>
        <translation>引用符で囲んだ画面名か、{ } で囲んだアクションを指定してください</translation>
    </message>
    <message>
        <source>a step is events in quotes, or an object with one of set, wait and expect</source>
        <translation>ステップには、引用符で囲んだイベントか、set、wait、expect のいずれかを持つオブジェクトを指定してください</translation>
    </message>
    <message>
        <source>the name of an event cannot hold a space or a comma</source>
        <translation>イベント名に空白やカンマは使えません</translation>
    </message>
    <message>
        <source>every design has this event already</source>
        <translation>このイベントはどのデザインにも最初からあります</translation>
    </message>
    <message>
        <source>this event is listed twice</source>
        <translation>このイベントは重複しています</translation>
    </message>
    <message>
        <source> (this file has format 1; more keys come with &quot;dotcell&quot;: 2)</source>
        <translation>（このファイルは形式 1 です。&quot;dotcell&quot;: 2 にすると使えるキーが増えます）</translation>
    </message>
    <message>
        <source>For the hand-over sheet and the exported header.</source>
        <translation>引き継ぎ資料と、エクスポートするヘッダに記載されます。</translation>
    </message>
    <message>
        <source>Only when</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>Edit mark</source>
        <translation>編集マーク</translation>
    </message>
    <message>
        <source>Stands in place of the mark while the value is edited.</source>
        <translation>値の編集中、マークの代わりに表示されます。</translation>
    </message>
    <message>
        <source>Wrap round</source>
        <translation>循環</translation>
    </message>
    <message>
        <source>Goes from the last item to the first, and back.</source>
        <translation>最後の項目と最初の項目の間を循環します。</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>矢印</translation>
    </message>
    <message>
        <source>The last column marks that more is above or below.</source>
        <translation>上下に続きがあることを最後の列で示します。</translation>
    </message>
    <message>
        <source>Scroll long rows</source>
        <translation>長い行を流す</translation>
    </message>
    <message>
        <source>A row that is too long scrolls while it is selected.</source>
        <translation>長すぎる行は、選択されている間スクロールします。</translation>
    </message>
    <message>
        <source>The firmware&apos;s rows, in place of the items.</source>
        <translation>項目の代わりに、ファームウェアからの行を表示します。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>What one key press adds or takes away.</source>
        <translation>キーを 1 回押したときの増減量です。</translation>
    </message>
    <message>
        <source>Goes from the highest value to the lowest, and back.</source>
        <translation>最大値と最小値の間を循環します。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>表示形式</translation>
    </message>
    <message>
        <source>A time is counted in its last part: 390 as hh:mm is 06:30.</source>
        <translation>時間は最後の単位で数えます。390 は hh:mm では 06:30 です。</translation>
    </message>
    <message>
        <source>Can be edited</source>
        <translation>編集可</translation>
    </message>
    <message>
        <source>Up and down bring the focus here, and OK edits the value.</source>
        <translation>上下キーでフォーカスを移し、OK で値を編集します。</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>A variable whose value stands at the right.</source>
        <translation>値を右側に表示する変数です。</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>A variable whose value stands at the right, and which OK edits.</source>
        <translation>値を右側に表示し、OK で編集する変数です。</translation>
    </message>
    <message>
        <source>Reset settings</source>
        <translation>設定をリセット</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>加算</translation>
    </message>
    <message>
        <source>Opens when</source>
        <translation>開く条件</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>A text for each value, from the lowest up.</source>
        <translation>値ごとのテキストを、最小値から順に指定します。</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>即時反映</translation>
    </message>
    <message>
        <source>The firmware sees each step of an edit, not only its end.</source>
        <translation>確定時だけでなく、編集中の値も逐次ファームウェアに伝わります。</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保存対象</translation>
    </message>
    <message>
        <source>A setting, which the firmware can save and an action can reset.</source>
        <translation>ファームウェアで保存でき、アクションでリセットできる設定です。</translation>
    </message>
    <message>
        <source>Goes with its last use</source>
        <translation>未使用になったら削除</translation>
    </message>
    <message>
        <source>One character; a point unless told.</source>
        <translation>1 文字です（既定: ピリオド）。</translation>
    </message>
    <message>
        <source>Own events</source>
        <translation>独自のイベント</translation>
    </message>
    <message>
        <source>On every screen</source>
        <translation>全画面共通</translation>
    </message>
    <message>
        <source>Idle after, ms</source>
        <translation>待機まで (ms)</translation>
    </message>
    <message>
        <source>Counted from the last key.</source>
        <translation>最後のキー操作からの時間です。</translation>
    </message>
    <message>
        <source>When idle</source>
        <translation>待機時</translation>
    </message>
    <message>
        <source>Dim after, ms</source>
        <translation>減光まで (ms)</translation>
    </message>
    <message>
        <source>Blank after, ms</source>
        <translation>消灯まで (ms)</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>バックライト</translation>
    </message>
    <message>
        <source>Wait, ms</source>
        <translation>待ち時間 (ms)</translation>
    </message>
    <message>
        <source>the start-up</source>
        <translation>初期化</translation>
    </message>
    <message>
        <source>the glyphs</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>行き止まり</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>到達不能</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>there is no template &quot;%1&quot;</source>
        <translation>テンプレート「%1」はありません</translation>
    </message>
    <message>
        <source>the template repeats too often</source>
        <translation>テンプレートの繰り返しが多すぎます</translation>
    </message>
    <message>
        <source>this is not a valid template: %1</source>
        <translation>テンプレートとして正しくありません: %1</translation>
    </message>
    <message>
        <source>a template cannot change its delimiters</source>
        <translation>テンプレートの区切り文字は変更できません</translation>
    </message>
    <message>
        <source>the player</source>
        <translation>プレーヤー</translation>
    </message>
    <message>
        <source>the language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>variable &quot;%1&quot;</source>
        <translation>変数「%1」</translation>
    </message>
    <message>
        <source>a prototype needs a design without errors: %1</source>
        <translation>プロトタイプにはエラーのないデザインが必要です: %1</translation>
    </message>
    <message>
        <source>Prototype</source>
        <translation>プロトタイプ</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the language of this translation, as an HTML tag</comment>
        <translation>ja</translation>
    </message>
    <message>
        <source>Pause time</source>
        <translation>時間を止める</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>Knob: drag to turn, press for OK</source>
        <translation>ノブ: ドラッグで回転、押すと OK</translation>
    </message>
    <message>
        <source>Turn, or scroll</source>
        <translation>回す、またはスクロール</translation>
    </message>
    <message>
        <source>Values from the firmware</source>
        <translation>ファームウェアからの値</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>What the firmware hears</source>
        <translation>ファームウェアに伝わる内容</translation>
    </message>
    <message>
        <source>Calls, and the values that you change on the display, appear here.</source>
        <translation>呼び出しと、ディスプレイ上で変更した値がここに表示されます。</translation>
    </message>
    <message>
        <source>call</source>
        <translation>呼び出し</translation>
    </message>
    <message>
        <source>This prototype needs a browser that runs JavaScript and WebAssembly. If you are in a preview, open the file in a browser.</source>
        <translation>このプロトタイプには、JavaScript と WebAssembly が動作するブラウザが必要です。プレビューで見ている場合は、ファイルをブラウザで開いてください。</translation>
    </message>
    <message>
        <source>Made with Dotcell. It runs the same player as the product.</source>
        <translation>Dotcell で作成しました。製品と同じプレーヤーで動作しています。</translation>
    </message>
    <message>
        <source>this Dotcell was built without clang and lld, so it cannot make a prototype</source>
        <translation>この Dotcell は clang と lld なしでビルドされているため、プロトタイプを作成できません</translation>
    </message>
    <message>
        <source>In C: %1,
in minutes</source>
        <translation>C では %1
（分単位）</translation>
    </message>
    <message>
        <source>In C: %1,
in seconds</source>
        <translation>C では %1
（秒単位）</translation>
    </message>
    <message>
        <source>In C: %1,
in units of %2</source>
        <translation>C では %1
（%2 単位）</translation>
    </message>
    <message>
        <source>steps of %1</source>
        <translation>%1 刻み</translation>
    </message>
    <message>
        <source>wraps</source>
        <translation>循環</translation>
    </message>
    <message>
        <source>a saved setting</source>
        <translation>保存される設定</translation>
    </message>
    <message>
        <source>live while edited</source>
        <translation>編集中も即時反映</translation>
    </message>
    <message>
        <source>may hold %1</source>
        <translation>%1 も使用可</translation>
    </message>
    <message>
        <source>Any screen</source>
        <translation>全画面共通</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 of %2, for %3</source>
        <translation>%1/%2、%3</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>In C</source>
        <translation>C での名前</translation>
    </message>
    <message>
        <source>Where a screen has no use for it</source>
        <translation>画面に割り当てがない場合</translation>
    </message>
    <message>
        <source>While a value is edited, Up and a turn to the right raise it, and Down and a turn to the left lower it. OK commits it, and Back cancels. A time is edited part by part and a text letter by letter; a flag flips at once.</source>
        <translation>値の編集中は、上キーと右回しで増え、下キーと左回しで減ります。OK で確定し、「戻る」で取り消します。時間は時・分などの順に、テキストは 1 文字ずつ編集します。フラグはすぐに切り替わります。</translation>
    </message>
    <message>
        <source>%1 after the last key: %2.</source>
        <translation>最後のキー操作から %1後: %2。</translation>
    </message>
    <message>
        <source>dim the panel</source>
        <translation>パネルを減光</translation>
    </message>
    <message>
        <source>blank the panel</source>
        <translation>パネルを消灯</translation>
    </message>
    <message>
        <source>The panel&apos;s contrast follows %1.</source>
        <translation>パネルのコントラストは %1 に連動します。</translation>
    </message>
    <message>
        <source>The panel&apos;s backlight follows %1.</source>
        <translation>パネルのバックライトは %1 に連動します。</translation>
    </message>
    <message>
        <source>The firmware takes these from ui_next_call(), in the order in which they are made.</source>
        <translation>ファームウェアは、これらを発生順に ui_next_call() から受け取ります。</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>呼び出し元</translation>
    </message>
    <message>
        <source>Each cell is given as CGRAM holds it: eight bytes from the top row down, bit 4 leftmost.</source>
        <translation>各セルは CGRAM と同じ形式です。上の行から順に 8 バイトで、ビット 4 が左端です。</translation>
    </message>
    <message>
        <source>The I2C address is 0x%1.</source>
        <translation>I2C アドレスは 0x%1 です。</translation>
    </message>
    <message>
        <source>The font table is %1.</source>
        <translation>フォントテーブルは %1 です。</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1（続き）</translation>
    </message>
    <message>
        <source>the PDF could not be written</source>
        <translation>PDF を書き込めませんでした</translation>
    </message>
    <message>
        <source>from row %1</source>
        <translation>%1 行目から</translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation>%1 を編集: %2</translation>
    </message>
    <message>
        <source>Only shows %1</source>
        <translation>%1 の表示のみ</translation>
    </message>
    <message>
        <source>Then %1</source>
        <translation>その後、%1</translation>
    </message>
    <message>
        <source>Shows %1</source>
        <translation>%1 を表示</translation>
    </message>
    <message>
        <source>The menu that shows %1:</source>
        <translation>%1に表示されるメニュー:</translation>
    </message>
    <message>
        <source>The firmware supplies the menu&apos;s rows, as %1.</source>
        <translation>メニューの行は、ファームウェアが %1 として与えます。</translation>
    </message>
    <message>
        <source>%1 holds the selected row, counted from 0.</source>
        <translation>%1 には、選択中の行の番号（0 始まり）が入ります。</translation>
    </message>
    <message>
        <source>Shown when</source>
        <translation>表示条件</translation>
    </message>
    <message>
        <source>Opens by itself %1, and closes when that ceases.</source>
        <translation>%1に自動で開き、条件が成り立たなくなると閉じます。</translation>
    </message>
    <message>
        <source>Variables: %1</source>
        <translation>変数: %1</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>No key does anything here.</source>
        <translation>この画面では、どのキーも動作しません。</translation>
    </message>
    <message>
        <source>Flow map</source>
        <translation>遷移図</translation>
    </message>
    <message>
        <source>A hollow head marks a screen that opens above another, to which Back returns. A dashed arrow needs no key. An arrow that ends in a name leads to that screen. Conditions are in italics.</source>
        <translation>白抜きの矢印は、元の画面の上に開き、「戻る」で元に戻る画面を示します。破線の矢印はキー操作が不要です。名前で終わる矢印は、その画面につながります。条件は斜体で示します。</translation>
    </message>
    <message>
        <source>%1, starting with %2</source>
        <translation>%1（最初は %2）</translation>
    </message>
    <message>
        <source>C names</source>
        <translation>C での名前</translation>
    </message>
    <message>
        <source>Those of an export with the prefix ui</source>
        <translation>接頭辞 ui でエクスポートした場合のもの</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>Keys and rules</source>
        <translation>キーとルール</translation>
    </message>
    <message>
        <source>ESPHome cannot select the font table %1, and without it the screen needs more than eight glyphs</source>
        <translation>ESPHome ではフォントテーブル %1 を選択できず、それなしではこの画面のグリフが 8 個を超えます</translation>
    </message>
    <message>
        <source>ESPHome cannot send the commands for the effects of this screen</source>
        <translation>ESPHome では、この画面の効果に必要なコマンドを送信できません</translation>
    </message>
    <message>
        <source>ESPHome cannot reach the rows of this module</source>
        <translation>ESPHome では、このモジュールの行にアクセスできません</translation>
    </message>
    <message>
        <source>ESPHome can show only seven glyphs on this module, and the screen needs eight</source>
        <translation>ESPHome がこのモジュールで表示できるグリフは 7 個ですが、この画面には 8 個必要です</translation>
    </message>
    <message>
        <source>the design has no glyphs</source>
        <translation>デザインにグリフがありません</translation>
    </message>
    <message>
        <source>there is no glyph &quot;%1&quot;; the design has %2</source>
        <translation>グリフ「%1」はありません。デザインにあるのは %2 です</translation>
    </message>
    <message>
        <source>there is no such target</source>
        <translation>その出力形式はありません</translation>
    </message>
    <message>
        <source>For an Uno</source>
        <translation>Uno 用</translation>
    </message>
    <message>
        <source>Checks that the design fits an Uno. For c, adds its pins, a demo and a Makefile</source>
        <translation>デザインが Uno に収まるか確認する。c ではピン定義、デモ、Makefile も追加する</translation>
    </message>
    <message>
        <source>Without streams</source>
        <translation>ストリームなし</translation>
    </message>
    <message>
        <source>For arrays: leaves out the streams of commands, and keeps the codes and glyphs</source>
        <translation>arrays 用: コマンドのストリームを省き、コードとグリフだけを出力する</translation>
    </message>
    <message>
        <source>this file is read-only, so nothing was exported</source>
        <translation>読み取り専用のファイルのため、何もエクスポートしませんでした</translation>
    </message>
    <message>
        <source>otherwise: %1</source>
        <translation>それ以外: %1</translation>
    </message>
    <message>
        <source>return to the screen beneath (%1)</source>
        <translation>下の画面（%1）に戻る</translation>
    </message>
    <message>
        <source>do what the selected row does</source>
        <translation>選択中の行を実行</translation>
    </message>
    <message>
        <source>do what the selected row does, if anything</source>
        <translation>選択中の行に動作があれば実行</translation>
    </message>
    <message>
        <source>edit %1</source>
        <translation>%1 を編集</translation>
    </message>
    <message>
        <source>select the next row</source>
        <translation>次の行を選択</translation>
    </message>
    <message>
        <source>select the previous row</source>
        <translation>前の行を選択</translation>
    </message>
    <message>
        <source>%1, going round</source>
        <translation>%1（循環）</translation>
    </message>
    <message>
        <source>move to the next field</source>
        <translation>次の欄へ移動</translation>
    </message>
    <message>
        <source>move to the previous field</source>
        <translation>前の欄へ移動</translation>
    </message>
    <message>
        <source>the field in focus (%1)</source>
        <translation>フォーカス中の欄（%1）</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>otherwise</source>
        <translation>それ以外</translation>
    </message>
    <message>
        <source>back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Sample values</source>
        <translation>サンプル値</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 または %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 が %2</translation>
    </message>
    <message>
        <source>%1 has any value</source>
        <translation>%1 が任意の値</translation>
    </message>
    <message>
        <source>%1 has an impossible value</source>
        <translation>%1 があり得ない値</translation>
    </message>
    <message>
        <source>%1 has %2</source>
        <translation>%1 が %2</translation>
    </message>
    <message>
        <source>%1 has at least %2</source>
        <translation>%1 が %2以上</translation>
    </message>
    <message>
        <source>%1 is at least %2</source>
        <translation>%1 が %2 以上</translation>
    </message>
    <message>
        <source>%1 has at most %2</source>
        <translation>%1 が %2以下</translation>
    </message>
    <message>
        <source>%1 is at most %2</source>
        <translation>%1 が %2 以下</translation>
    </message>
    <message>
        <source>%1 has %2 to %3</source>
        <translation>%1 が %2～%3</translation>
    </message>
    <message>
        <source>%1 is from %2 to %3</source>
        <translation>%1 が %2～%3</translation>
    </message>
    <message>
        <source>when %1</source>
        <translation>%1 のとき</translation>
    </message>
    <message>
        <source>reset the settings</source>
        <translation>設定をリセット</translation>
    </message>
    <message>
        <source>set %1 to %2</source>
        <translation>%1 を %2 に設定</translation>
    </message>
    <message>
        <source>lower %1 by %2</source>
        <translation>%1 を %2 減らす</translation>
    </message>
    <message>
        <source>raise %1 by %2</source>
        <translation>%1 を %2 増やす</translation>
    </message>
    <message>
        <source>go to %1</source>
        <translation>%1 へ移動</translation>
    </message>
    <message>
        <source>open %1</source>
        <translation>%1 を開く</translation>
    </message>
    <message>
        <source>do nothing</source>
        <translation>何もしない</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>右回し</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>左回し</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>A row of %1</source>
        <translation>%1 の行</translation>
    </message>
    <message>
        <source>Idle for %1</source>
        <translation>%1間操作なし</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>its %1 x %2 cells take %3 of the panel&apos;s %4 slots</source>
        <translation>%1 x %2 セルで、パネルのスロット %4 個のうち %3 個を使います</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no text number %2</source>
        <translation>「%1」に %2 番のテキストはありません</translation>
    </message>
    <message>
        <source>there is no event &quot;%1&quot;; the design has %2</source>
        <translation>イベント「%1」はありません。デザインにあるのは %2 です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot hold %2</source>
        <translation>「%1」に %2 は設定できません</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>no such row</source>
        <translation>該当する行なし</translation>
    </message>
    <message>
        <source>the screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>the calls</source>
        <translation>呼び出し</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>期待値</translation>
    </message>
    <message>
        <source>found</source>
        <translation>実際</translation>
    </message>
    <message>
        <source>the tables that map Unicode</source>
        <translation>Unicode の変換テーブル</translation>
    </message>
    <message>
        <source>the rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>the player takes at most 65,535 screens, variables or calls</source>
        <translation>プレーヤーが扱える画面、変数、呼び出しは最大 65,535 個です</translation>
    </message>
    <message>
        <source>the panel&apos;s commands</source>
        <translation>パネルのコマンド</translation>
    </message>
    <message>
        <source>the variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>More Room for Dra&amp;wing</source>
        <translation>描画領域を広げる(&amp;W)</translation>
    </message>
    <message>
        <source>the template&apos;s data has no &quot;%1&quot;</source>
        <translation>テンプレートのデータに「%1」がありません</translation>
    </message>
    <message>
        <source>the bus driver</source>
        <translation>バスドライバ</translation>
    </message>
    <message>
        <source>the Arduino core</source>
        <translation>Arduino コア</translation>
    </message>
    <message>
        <source>the stack</source>
        <translation>スタック</translation>
    </message>
    <message>
        <source>the code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>the design does not fit an Uno. %1</source>
        <translation>デザインが Uno に収まりません。%1</translation>
    </message>
    <message>
        <source>it may not fit: it takes about %1 to %2 of an Uno&apos;s %3 bytes of flash. %4</source>
        <translation>収まらない可能性があります。Uno のフラッシュ %3 バイトのうち、約 %1～%2 バイトを使います。%4</translation>
    </message>
    <message>
        <source>as designed</source>
        <translation>デザインどおり</translation>
    </message>
    <message numerus="yes">
        <source>the line is longer than %n byte(s)</source>
        <translation>
            <numerusform>行が %n バイトを超えています</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>warning: &quot;%1&quot; holds only %n cell(s)</source>
        <translation>
            <numerusform>警告: 「%1」には %n セルまでしか入りません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hour(s)</source>
        <translation>
            <numerusform>%Ln 時間</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 hours</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 時間</translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln 日</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 days</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 日</translation>
    </message>
    <message numerus="yes">
        <source>%Ln year(s)</source>
        <translation>
            <numerusform>%Ln 年</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 years</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 年</translation>
    </message>
    <message numerus="yes">
        <source>A screen has at most %n element(s).</source>
        <translation>
            <numerusform>1 つの画面に置ける要素は %n 個までです。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Animated, with %n frame(s)</source>
        <translation>
            <numerusform>アニメーション（%n フレーム）</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Element(s)</source>
        <translation>
            <numerusform>%n 個の要素</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n language(s)</source>
        <translation>
            <numerusform>1 つのデザインで使える言語は %n 個までです</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the traffic has more than %Ln edge(s). Export a part of it, or use `dotcell replay`, which has no limit</source>
        <translation>
            <numerusform>通信のエッジ数が %Ln を超えています。一部だけをエクスポートするか、上限のない `dotcell replay` を使ってください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An estimate, not a measurement. The %1 is rated %Ln hour(s) to half brightness with half its dots lit, taken here as each dot lit half the time. A dot fades exponentially, in proportion to its duty and brightness. Variables keep their present values.</source>
        <translation>
            <numerusform>実測値ではなく推定値です。%1 の定格は、半数のドットを点灯した状態で輝度半減まで %Ln 時間です。ここでは、これを各ドットが半分の時間点灯する場合とみなします。ドットは点灯率と輝度に比例した速さで指数関数的に暗くなるものとし、変数は現在の値のままとします。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the element reaches row %1, column %2, and the panel has %n row(s) of %3</source>
        <translation>
            <numerusform>要素が %1 行 %2 列まで達していますが、パネルは %n 行 %3 列です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s) can be open one above the other, and %1 is the most: %2. Use go in place of open</source>
        <translation>
            <numerusform>画面が %n 枚重なって開く可能性がありますが、上限は %1 枚です: %2。open の代わりに go を使ってください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s) can be open one above the other, and more than %1 are a long way back: %2</source>
        <translation>
            <numerusform>画面が %n 枚重なって開く可能性があります。%1 枚を超えると戻るのに手間がかかります: %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the screen can need %n custom glyph(s) at once%1, and a panel has %2 slots. They are: %3. Ways out: %4</source>
        <translation>
            <numerusform>この画面は%1最大 %n 個のカスタムグリフを同時に必要としますが、パネルのスロットは %2 個です。内訳: %3。対処法: %4</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>an action sets &quot;%1&quot; to %2, of which it holds only %n character(s)</source>
        <translation>
            <numerusform>アクションが「%1」に %2 を設定していますが、%n 文字までしか入りません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>more than %n component(s) (stands|stand) one within the other</source>
        <translation>
            <numerusform>部品の入れ子が %n 段を超えています</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>with its components, the screen has more than %n element(s)</source>
        <translation>
            <numerusform>部品を含めると、画面の要素が %n 個を超えます</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; needs a label for (its|each of its) %n value(s), and has %2</source>
        <translation>
            <numerusform>「%1」には %n 個の値それぞれにラベルが必要ですが、ラベルは %2 個です</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2 on the bus, %3 ms</source>
        <translation>%1、バス上で %2、%3 ms</translation>
    </message>
    <message numerus="yes">
        <source>%n instruction(s)</source>
        <translation>
            <numerusform>%n 命令</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n バイト</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n row(s) and has %1</source>
        <translation>
            <numerusform>テキストには %n 行必要ですが、%1 行しかありません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n column(s) and has %1</source>
        <translation>
            <numerusform>テキストには %n 列必要ですが、%1 列しかありません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; can have %n character(s), and the field has %2</source>
        <translation>
            <numerusform>「%1」は最大 %n 文字ですが、欄は %2 文字分しかありません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; and the longest value of &quot;%2&quot; need %n column(s) and have %3</source>
        <translation>
            <numerusform>「%1」と「%2」の最長の値には %n 列必要ですが、%3 列しかありません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; needs %n column(s) and has %2</source>
        <translation>
            <numerusform>「%1」には %n 列必要ですが、%2 列しかありません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a name has 1 to %n character(s)</source>
        <translation>
            <numerusform>名前は 1～%n 文字にしてください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a text has at most %n character(s)</source>
        <translation>
            <numerusform>テキストは %n 文字までです</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected %n line(s) of dots</source>
        <translation>
            <numerusform>ドットの行が %n 行必要です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> (the worst of %n time(s))</source>
        <translation>
            <numerusform> (%n 回中の最悪値)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> (%n time(s))</source>
        <translation>
            <numerusform> (%n 回)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>scroll by %n dot(s)</source>
        <translation>
            <numerusform>%n ドットスクロール</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The largest parts are %1; the %Ln other(s) (takes|take) %2.</source>
        <translation>
            <numerusform>大きいものは %1 で、残りの %Ln 件は合計 %2 バイトです。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>On an AVR the arrays take %Ln byte(s) of flash and %1 of RAM.</source>
        <translation>
            <numerusform>AVR では、配列がフラッシュを %Ln バイト、RAM を %1 バイト使います。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It takes %Ln byte(s) of RAM, and at most %1 of stack.</source>
        <translation>
            <numerusform>RAM は %Ln バイト、スタックは最大 %1 バイト使います。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs %Ln byte(s) of RAM, which is %1 more than the %2 there are.</source>
        <translation>
            <numerusform>RAM が %Ln バイト必要で、搭載量の %2 バイトを %1 バイト超えています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs about %Ln byte(s) of flash, which is %1 more than the %2 there are.</source>
        <translation>
            <numerusform>フラッシュが約 %Ln バイト必要で、使用可能な %2 バイトを %1 バイト超えています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it is a tight fit: %Ln of an Uno&apos;s %1 bytes of RAM (is|are) left for your own code. %2</source>
        <translation>
            <numerusform>余裕がほとんどありません。Uno の RAM %1 バイトのうち、ユーザーのコードに残るのは %Ln バイトです。%2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a template has at most %n tag(s)</source>
        <translation>
            <numerusform>テンプレートのタグは最大 %n 個です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n 列</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n 行</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>up to %n character(s)</source>
        <translation>
            <numerusform>最大 %n 文字</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>rows of up to %n character(s)</source>
        <translation>
            <numerusform>各行最大 %n 文字</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it shows more than %n picture(s); ask for a longer hold time (--hold)</source>
        <translation>
            <numerusform>表示内容が %n 通りを超えています。保持時間 (--hold) を長くしてください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the panel cannot show this picture: its %1 x %2 cells need %n slot(s), and there are %3. Choose a size of at most %3 cells, such as 4 x 2</source>
        <translation>
            <numerusform>この絵はパネルに表示できません。%1 x %2 セルに %n 個のスロットが必要ですが、%3 個しかありません。4 x 2 など、%3 セル以内のサイズを選んでください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n frame(s), and a glyph has %1 at most</source>
        <translation>
            <numerusform>フレームが %n 個ありますが、グリフの上限は %1 個です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n screen(s)</source>
        <translation>
            <numerusform>1 つのデザインの画面は %n 個までです</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed text(s)</source>
        <translation>
            <numerusform>テキストの変更 %n 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n glyph(s)</source>
        <translation>
            <numerusform>グリフ %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>画面 %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a design has at most %n glyph(s)</source>
        <translation>
            <numerusform>1 デザインのグリフは最大 %n 個です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>this row needs %n column(s), and the %1 has %2</source>
        <translation>
            <numerusform>この行には %n 列必要ですが、%1 は %2 列しかありません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has only %n row(s), so those below are dark</source>
        <translation>
            <numerusform>%n 行しかないため、その下は消灯になります</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>only the first 8 of its %n row(s) were taken</source>
        <translation>
            <numerusform>%n 行のうち最初の 8 行だけを取り込みました</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n number(s), and a glyph has 7 or 8 rows</source>
        <translation>
            <numerusform>数値が %n 個ありますが、グリフは 7 行か 8 行です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>repeated and joined lists may make %n row(s) at most; split the file</source>
        <translation>
            <numerusform>リストの繰り返しと連結で作れるのは %n 行までです。ファイルを分割してください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the capture has more than %n channel(s)</source>
        <translation>
            <numerusform>キャプチャのチャンネル数が %n を超えています</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the data lines are sound, and all %n byte(s) read back as they were sent</source>
        <translation>
            <numerusform>データ線は正常で、%n バイトすべてを送信どおりに読み戻せました</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the kept variables take %n byte(s), and at most 65,535 can be saved</source>
        <translation>
            <numerusform>保存対象の変数は %n バイトありますが、保存できるのは最大 65,535 バイトです</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a table has at most %n cell(s)</source>
        <translation>
            <numerusform>表のセルは最大 %n 個です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a table has at most %n row(s)</source>
        <translation>
            <numerusform>表は最大 %n 行です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected a list of %n item(s)</source>
        <translation>
            <numerusform>項目が %n 個のリストを指定してください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected a list of %1 to %n item(s)</source>
        <translation>
            <numerusform>項目が %1～%n 個のリストを指定してください</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected at most %n key(s)</source>
        <translation>
            <numerusform>キーは最大 %n 個です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a file has at most %n (list or object|lists and objects)</source>
        <translation>
            <numerusform>1 ファイルのリストとオブジェクトは最大 %n 個です</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a file has at most %n value(s)</source>
        <translation>
            <numerusform>1 ファイルの値は最大 %n 個です</numerusform>
        </translation>
    </message>
    <message>
        <source>A rotary encoder: A,B[,steps=2][,plain], auto, or none</source>
        <translation>ロータリーエンコーダ: A,B[,steps=2][,plain]、auto、または none</translation>
    </message>
    <message>
        <source>[PIN=]EVENT[,long=EVENT][,repeat], or none; repeatable</source>
        <translation>[PIN=]EVENT[,long=EVENT][,repeat]、または none。複数指定可</translation>
    </message>
    <message>
        <source>Capture: the sampling period, where the file does not state it</source>
        <translation>キャプチャ: サンプリング周期（ファイルに記載がない場合）</translation>
    </message>
    <message>
        <source>--verify does not go with --play, --watch or --stdin</source>
        <translation>--verify は --play、--watch、--stdin と併用できません</translation>
    </message>
    <message>
        <source>Stays, and runs the design on the board&apos;s knob and buttons</source>
        <translation>終了せず、ボードのノブとボタンでデザインを動かします</translation>
    </message>
    <message>
        <source>this system has no font to write a PDF in. Install one, such as DejaVu Sans</source>
        <translation>PDF に使えるフォントがシステムにありません。DejaVu Sans などをインストールしてください</translation>
    </message>
    <message>
        <source>Plays a stream listing or a capture (VCD, .sr or CSV) on the emulator.</source>
        <translation>ストリームリストまたはキャプチャ（VCD、.sr、CSV）をエミュレータで再生します。</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2, not &quot;%3&quot;</source>
        <translation>「%3」ではなく %1～%2 の数値を指定してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no pin, and the hardware has no buttons</source>
        <translation>「%1」はピンではなく、ハードウェアにボタンもありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no pin, and the buttons are %2</source>
        <translation>「%1」はピンではありません。ボタンは %2 です</translation>
    </message>
    <message>
        <source>%1 leads to the panel</source>
        <translation>%1 はパネルにつながっています</translation>
    </message>
    <message>
        <source>the hardware has no encoder. Name its pins with --encoder</source>
        <translation>ハードウェアにエンコーダがありません。--encoder でピンを指定してください</translation>
    </message>
    <message>
        <source>expected press BUTTON [MS], turn DETENTS [MS] or wait MS</source>
        <translation>press BUTTON [MS]、turn DETENTS [MS]、wait MS のいずれかを指定してください</translation>
    </message>
    <message>
        <source>only an ATmega328P or 2560 is simulated, which &quot;%1&quot; lacks. Give --board uno</source>
        <translation>シミュレートできるのは ATmega328P と 2560 だけで、「%1」は該当しません。--board uno を指定してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no bundled bridge. Build the bridge&apos;s sketch for it, and give that as --firmware</source>
        <translation>「%1」用のブリッジは同梱されていません。ブリッジのスケッチをビルドして --firmware で指定してください</translation>
    </message>
    <message>
        <source>Presses and turns as this file&apos;s lines say, also those added later</source>
        <translation>このファイルの各行（後から追加した行も含む）のとおりに押したり回したりします</translation>
    </message>
    <message>
        <source>How long a contact chatters; 2000 unless told</source>
        <translation>接点のチャタリング時間。既定は 2000</translation>
    </message>
    <message>
        <source>Captures and stream listings (*.vcd *.sr *.csv *.stream *.txt);;All files (*)</source>
        <translation>キャプチャとストリームリスト (*.vcd *.sr *.csv *.stream *.txt);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source> ns</source>
        <translation> ns</translation>
    </message>
    <message>
        <source>Sampling period</source>
        <translation>サンプリング周期</translation>
    </message>
    <message>
        <source>Quirks</source>
        <translation>別解釈</translation>
    </message>
    <message>
        <source>More</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>The sampling period, and other readings of the datasheets; the same as --sampling and --quirk</source>
        <translation>サンプリング周期と、データシートの別の解釈。--sampling と --quirk に相当します</translation>
    </message>
    <message>
        <source>More &gt; Quirks</source>
        <translation>詳細 &gt; 別解釈</translation>
    </message>
    <message>
        <source>More &gt; Sampling period</source>
        <translation>詳細 &gt; サンプリング周期</translation>
    </message>
    <message>
        <source>More (%1)</source>
        <translation>詳細 (%1)</translation>
    </message>
    <message>
        <source>Fonts (*.bdf)</source>
        <translation>フォント (*.bdf)</translation>
    </message>
    <message>
        <source>Captures (*.vcd *.sr *.csv)</source>
        <translation>キャプチャ (*.vcd *.sr *.csv)</translation>
    </message>
    <message>
        <source>Glyphs in code or a font</source>
        <translation>コードやフォントのグリフ</translation>
    </message>
    <message>
        <source>Screens in text or a sketch</source>
        <translation>テキストやスケッチの画面</translation>
    </message>
    <message>
        <source>5  Controls</source>
        <translation>5  操作部</translation>
    </message>
    <message>
        <source>Turn clockwise</source>
        <translation>時計回りに回す</translation>
    </message>
    <message>
        <source>Turn anticlockwise</source>
        <translation>反時計回りに回す</translation>
    </message>
    <message>
        <source>Press %1: %2</source>
        <translation>%1 を押す: %2</translation>
    </message>
    <message>
        <source>Hold %1: %2</source>
        <translation>%1 を長押し: %2</translation>
    </message>
    <message>
        <source>To work the design from the board, add a knob or buttons in step 2.</source>
        <translation>ボードからデザインを操作するには、手順 2 でノブかボタンを追加してください。</translation>
    </message>
    <message>
        <source>Flash the bridge again in step 1, so that it reads the controls.</source>
        <translation>操作部を読み取れるように、手順 1 でブリッジを書き込み直してください。</translation>
    </message>
    <message>
        <source>Every control answers.</source>
        <translation>すべての操作部が応答しました。</translation>
    </message>
    <message>
        <source>Try each control.</source>
        <translation>各操作部を試してください。</translation>
    </message>
    <message>
        <source>If the knob counts the wrong way, exchange A and B. If a click does not count once, change its steps.</source>
        <translation>ノブの向きが逆なら A と B を入れ替えてください。1 クリックが 1 回と数えられない場合はステップ数を変えてください。</translation>
    </message>
    <message>
        <source>Controls report</source>
        <translation>操作部の結果</translation>
    </message>
    <message>
        <source>Change Board</source>
        <translation>ボードの変更</translation>
    </message>
    <message>
        <source>without /RES, a %1 on a 4-bit bus stays out of step if its host restarts in mid-byte</source>
        <translation>/RES がないと、4 ビットバスの %1 はホストがバイトの途中で再起動したときに同期がずれたままになります</translation>
    </message>
    <message>
        <source>the design&apos;s setting &quot;Look-alike letters&quot; swaps such letters by itself, and then the screen needs %1 (&quot;lookAlikes&quot;: true in the file, or import --look-alikes)</source>
        <translation>デザインの設定「似た文字で代用」を使うと自動で置き換えられ、必要数は %1 になります（ファイルでは &quot;lookAlikes&quot;: true、または import --look-alikes）</translation>
    </message>
    <message>
        <source>a button: %1</source>
        <translation>ボタン: %1</translation>
    </message>
    <message>
        <source>smooth dot scroll moves to the left, and Hebrew to the right</source>
        <translation>ドット単位のスクロールは左へ動きますが、ヘブライ語は右へ動きます</translation>
    </message>
    <message>
        <source>Greek letters</source>
        <translation>ギリシャ文字</translation>
    </message>
    <message>
        <source>Cyrillic letters</source>
        <translation>キリル文字</translation>
    </message>
    <message>
        <source>Hebrew letters</source>
        <translation>ヘブライ文字</translation>
    </message>
    <message>
        <source>Japanese katakana</source>
        <translation>カタカナ</translation>
    </message>
    <message>
        <source>Japanese hiragana</source>
        <translation>ひらがな</translation>
    </message>
    <message>
        <source>Chinese characters (kanji)</source>
        <translation>漢字</translation>
    </message>
    <message>
        <source>Korean Hangul</source>
        <translation>ハングル</translation>
    </message>
    <message>
        <source>the Arabic script</source>
        <translation>アラビア文字</translation>
    </message>
    <message>
        <source>the Armenian script</source>
        <translation>アルメニア文字</translation>
    </message>
    <message>
        <source>the Georgian script</source>
        <translation>ジョージア文字</translation>
    </message>
    <message>
        <source>the Devanagari script</source>
        <translation>デーヴァナーガリー文字</translation>
    </message>
    <message>
        <source>the Bengali script</source>
        <translation>ベンガル文字</translation>
    </message>
    <message>
        <source>the Tamil script</source>
        <translation>タミル文字</translation>
    </message>
    <message>
        <source>the Thai script</source>
        <translation>タイ文字</translation>
    </message>
    <message>
        <source>the Ethiopic script</source>
        <translation>エチオピア文字</translation>
    </message>
    <message>
        <source>the script of %1</source>
        <translation>%1 などの文字</translation>
    </message>
    <message>
        <source>%1 are neither in the font table %2 nor among their variable&apos;s characters, so %3 show as ?</source>
        <translation>%1はフォントテーブル %2 にも変数の文字にもないため、%3 は ? と表示されます</translation>
    </message>
    <message>
        <source>look-alike letters save slots here: %1</source>
        <translation>似た文字で代用してスロットを節約しています: %1</translation>
    </message>
    <message>
        <source>Look-alike letters</source>
        <translation>似た文字で代用</translation>
    </message>
    <message>
        <source>Where the slots run out, a letter shows as the ROM&apos;s capital, or without its accent.</source>
        <translation>スロットが足りない場合、ROM の大文字、またはアクセントのない文字で表示します。</translation>
    </message>
    <message>
        <source>address (RS, R/W) setup: the lines change while the strobe is active</source>
        <translation>アドレス (RS、R/W) のセットアップ: ストローブが有効な間に信号が変化しています</translation>
    </message>
    <message>
        <source>E was high when the recording began, or before the host drove its pins; its fall is not taken for a write</source>
        <translation>記録の開始時、またはホストがピンを駆動する前に E が High でした。その立ち下がりは書き込みとみなしません</translation>
    </message>
    <message>
        <source>the picture depends on a point that the sources leave open</source>
        <translation>表示内容が、資料で明確にされていない点に左右されます</translation>
    </message>
    <message>
        <source>; this limit is assumed, not taken from a datasheet</source>
        <translation>。この制限値は仮定であり、データシートによるものではありません</translation>
    </message>
    <message>
        <source>; the sources differ, and this is the longer time</source>
        <translation>。資料によって異なるため、長いほうの時間を使っています</translation>
    </message>
    <message>
        <source>; counted from the start of the recording. If the panel was powered before that, say so with --powered</source>
        <translation>。記録の開始から数えています。それ以前からパネルに通電していた場合は --powered を指定してください</translation>
    </message>
    <message>
        <source>whether Clear undoes a shift and sets the address to 0, as Home does</source>
        <translation>Clear が Home と同様にシフトを戻し、アドレスを 0 にするかどうか</translation>
    </message>
    <message>
        <source>whether a line has 64 cells or 40</source>
        <translation>1 ラインが 64 セルか 40 セルか</translation>
    </message>
    <message>
        <source>where the address goes after the end of a line</source>
        <translation>ラインの末尾の次にアドレスがどこへ進むか</translation>
    </message>
    <message>
        <source>whether the codes 08 to 0F repeat the custom glyphs</source>
        <translation>コード 08～0F がカスタムグリフの繰り返しかどうか</translation>
    </message>
    <message>
        <source>%1. --quirk %2 shows the other reading</source>
        <translation>%1。--quirk %2 でもう一方の解釈を表示します</translation>
    </message>
    <message>
        <source>%1 on the bus %2, at %3 V. The board&apos;s pins are those of the %4.</source>
        <translation>%1、バスは %2、電源は %3 V です。ボードのピンは %4 のものです。</translation>
    </message>
    <message>
        <source>the design is wired for the %1, not for an Uno</source>
        <translation>このデザインは Uno ではなく %1 用に配線されています</translation>
    </message>
    <message>
        <source>%1 takes a width, a height and two offsets, of %2 at most</source>
        <translation>%1 には幅、高さ、2 つのオフセット（最大 %2）が必要です</translation>
    </message>
    <message>
        <source>the file is cut short inside this character</source>
        <translation>この文字の途中でファイルが切れています</translation>
    </message>
    <message>
        <source>this font has shades of grey, and a dot is lit or dark</source>
        <translation>このフォントには階調がありますが、ドットは点灯か消灯のどちらかです</translation>
    </message>
    <message numerus="yes">
        <source>a font may have %n character(s) at most</source>
        <translation>
            <numerusform>フォントの文字数は最大 %n です</numerusform>
        </translation>
    </message>
    <message>
        <source>the character before this line has no ENDCHAR</source>
        <translation>この行の前の文字に ENDCHAR がありません</translation>
    </message>
    <message>
        <source>BBX gives this character a height of %1, and its BITMAP one of %2</source>
        <translation>この文字の高さは BBX では %1 ですが、BITMAP では %2 です</translation>
    </message>
    <message>
        <source>this character has no BBX</source>
        <translation>この文字には BBX がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no row of this BITMAP in hexadecimal</source>
        <translation>「%1」はこの BITMAP の 16 進の行ではありません</translation>
    </message>
    <message numerus="yes">
        <source>skipped %n character(s) of more than 5x8 dots: %1</source>
        <translation>
            <numerusform>5x8 ドットを超える %n 文字をスキップしました: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>moved %n character(s) to fit the cell: %1</source>
        <translation>
            <numerusform>セルに収まるように %n 文字を移動しました: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the channels are named after the analyser&apos;s probes, and the traffic makes no sense with %1. Say which probe is on each of %2 with --signal</source>
        <translation>チャンネル名がアナライザのプローブ名で、%1 では通信が意味をなしません。%2 のそれぞれにつないだプローブを --signal で指定してください</translation>
    </message>
    <message>
        <source>the channels are named after the analyser&apos;s probes, so %1 is a guess. If they were wired otherwise, say so with --signal</source>
        <translation>チャンネル名がアナライザのプローブ名のため、%1 は推測です。配線が異なる場合は --signal で指定してください</translation>
    </message>
    <message>
        <source>this table holds what a protocol analyser decoded; export the channels&apos; raw data instead</source>
        <translation>この表はプロトコルアナライザのデコード結果です。チャンネルの生データをエクスポートしてください</translation>
    </message>
    <message numerus="yes">
        <source>the table has no row of samples in its first %n line(s)</source>
        <translation>
            <numerusform>表の先頭 %n 行にサンプルの行がありません</numerusform>
        </translation>
    </message>
    <message>
        <source>this line has more than %1 KiB</source>
        <translation>この行は %1 KiB を超えています</translation>
    </message>
    <message>
        <source>the table has several columns of times; export the digital channels alone, with one</source>
        <translation>表に時間の列が複数あります。デジタルチャンネルだけを、時間の列 1 つでエクスポートしてください</translation>
    </message>
    <message>
        <source>the column of times has no unit; title it &quot;Time [s]&quot;, &quot;Time [us]&quot; or the like</source>
        <translation>時間の列に単位がありません。見出しを &quot;Time [s]&quot; や &quot;Time [us]&quot; などにしてください</translation>
    </message>
    <message>
        <source>no column holds the levels 0 and 1, and analogue channels are not read</source>
        <translation>レベル 0 と 1 の列がありません。アナログチャンネルは読み込めません</translation>
    </message>
    <message>
        <source>time runs backwards</source>
        <translation>時間が逆行しています</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time</source>
        <translation>「%1」は時間ではありません</translation>
    </message>
    <message>
        <source>this row has no cell under %1; is the file cut short?</source>
        <translation>この行には %1 のセルがありません。ファイルが途中で切れていませんか?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under %2 is no level; expected 0 or 1</source>
        <translation>%2 の「%1」はレベルではありません。0 か 1 が必要です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number</source>
        <translation>「%1」は数値ではありません</translation>
    </message>
    <message>
        <source>the capture states neither times nor a sample rate; give the nanoseconds from one sample to the next with --sampling</source>
        <translation>キャプチャに時間もサンプルレートもありません。サンプル間隔（ナノ秒）を --sampling で指定してください</translation>
    </message>
    <message>
        <source>the archive is damaged or cut short (%1)</source>
        <translation>アーカイブが壊れているか、途中で切れています (%1)</translation>
    </message>
    <message>
        <source>it cannot be unpacked (%1)</source>
        <translation>展開できません (%1)</translation>
    </message>
    <message>
        <source>it does not have the size that the archive states</source>
        <translation>サイズがアーカイブの記載と一致しません</translation>
    </message>
    <message>
        <source>it is larger than %1 KiB</source>
        <translation>%1 KiB を超えています</translation>
    </message>
    <message>
        <source>a sigrok session may have %1 MiB; export it as VCD, which may have any size</source>
        <translation>sigrok セッションは %1 MiB までです。サイズ制限のない VCD でエクスポートしてください</translation>
    </message>
    <message>
        <source>this archive is no sigrok session. From another analyser&apos;s program, export the capture as CSV or VCD</source>
        <translation>このアーカイブは sigrok セッションではありません。他のアナライザのソフトからは CSV か VCD でエクスポートしてください</translation>
    </message>
    <message>
        <source>this sigrok session is of version %1, and only those up to %2 are known; export it as VCD</source>
        <translation>この sigrok セッションはバージョン %1 ですが、対応しているのは %2 までです。VCD でエクスポートしてください</translation>
    </message>
    <message>
        <source>the session has no logic channels, and analogue ones are not read</source>
        <translation>セッションにロジックチャンネルがありません。アナログチャンネルは読み込めません</translation>
    </message>
    <message>
        <source>expected a unitsize from 1 to %1</source>
        <translation>unitsize は 1～%1 である必要があります</translation>
    </message>
    <message>
        <source>the session lacks the part %1-%2 of its samples</source>
        <translation>セッションにサンプルの一部 %1-%2 がありません</translation>
    </message>
    <message>
        <source>the session has no samples</source>
        <translation>セッションにサンプルがありません</translation>
    </message>
    <message>
        <source>the session unpacks to more than %1 GiB; save a part of it, or export it as VCD</source>
        <translation>セッションを展開すると %1 GiB を超えます。一部だけを保存するか、VCD でエクスポートしてください</translation>
    </message>
    <message>
        <source>the sample rate is too low for so many samples</source>
        <translation>サンプル数に対してサンプルレートが低すぎます</translation>
    </message>
    <message>
        <source>the traffic shows a backpack with another pin map, so it was read with --pins %1</source>
        <translation>通信内容から I2C 変換基板のピン割り当てが異なると判断し、--pins %1 で読み込みました</translation>
    </message>
    <message>
        <source>the traffic makes more sense with another pin map of the backpack: --pins %1</source>
        <translation>I2C 変換基板のピン割り当ては次のほうが通信内容に合います: --pins %1</translation>
    </message>
    <message>
        <source>this is no capture (VCD, sigrok&apos;s .sr, or CSV of levels), and no stream listing: %1</source>
        <translation>キャプチャ（VCD、sigrok の .sr、レベルの CSV）でもストリームリストでもありません: %1</translation>
    </message>
    <message>
        <source>the module has no more rows, so another screen starts here</source>
        <translation>モジュールの行数を超えたため、ここから次の画面になります</translation>
    </message>
    <message>
        <source>skipped a screen: %1</source>
        <translation>画面をスキップしました: %1</translation>
    </message>
    <message numerus="yes">
        <source>this screen has %n row(s), and the %1 has %2</source>
        <translation>
            <numerusform>この画面は %n 行ですが、%1 は %2 行です</numerusform>
        </translation>
    </message>
    <message>
        <source>the screens are those of the first branch of each #if</source>
        <translation>画面は各 #if の最初の分岐のものです</translation>
    </message>
    <message>
        <source>%1() is not followed, so the text stands as it was printed</source>
        <translation>%1() は反映されないため、テキストは出力された位置のままです</translation>
    </message>
    <message>
        <source>the position &quot;%1&quot; is known only when the sketch runs; it is taken to be %2</source>
        <translation>位置「%1」はスケッチの実行時にしか決まらないため、%2 とみなします</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is known only when the sketch runs; its place is left blank, at a guessed width</source>
        <translation>「%1」はスケッチの実行時にしか決まらないため、推定した幅で空白にします</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is known only when the sketch runs; its first choice is shown</source>
        <translation>「%1」はスケッチの実行時にしか決まらないため、最初の候補を表示します</translation>
    </message>
    <message>
        <source>println() also sends a line end, which a panel shows as two stray characters; they are left out</source>
        <translation>println() は改行も送り、パネルには余計な 2 文字として表示されます。これらは省きました</translation>
    </message>
    <message>
        <source>%1 goes beyond the module&apos;s cells, and is cut off</source>
        <translation>%1 はモジュールのセルからはみ出すため、切り詰めました</translation>
    </message>
    <message>
        <source>what createChar(%1) loads is known only when the sketch runs</source>
        <translation>createChar(%1) が読み込む内容はスケッチの実行時にしか決まりません</translation>
    </message>
    <message>
        <source>no glyph is known for slot %1, so its cell is left blank</source>
        <translation>スロット %1 のグリフが不明なため、セルを空白にします</translation>
    </message>
    <message>
        <source>the sketch is too long to follow to its end, so screens may be missing</source>
        <translation>スケッチが長すぎて最後までたどれないため、画面が欠けている可能性があります</translation>
    </message>
    <message numerus="yes">
        <source>this loop is followed for %n pass(|es) only</source>
        <translation>
            <numerusform>このループは %n 回分だけたどります</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n number(s), taken for a command, a slot or an end mark</source>
        <translation>
            <numerusform>コマンド、スロット、終端記号とみなして %n 個の数値を省きました</numerusform>
        </translation>
    </message>
    <message>
        <source>it has dots to the left of the five that a panel shows</source>
        <translation>パネルに表示される 5 ドットより左にドットがあります</translation>
    </message>
    <message>
        <source>this is a guess from its looks, since nothing here loads it as a glyph</source>
        <translation>グリフとして読み込む箇所がないため、見た目からの推測です</translation>
    </message>
    <message>
        <source>the controls need a reflash: this bridge is too old to read them. Flash the bridge firmware that came with this program</source>
        <translation>操作部を使うには書き込み直しが必要です。このブリッジは古いため読み取れません。このプログラムに付属のブリッジファームウェアを書き込んでください</translation>
    </message>
    <message>
        <source>%1 of the %2 carries the serial link</source>
        <translation>%2 の %1 はシリアル通信に使われています</translation>
    </message>
    <message>
        <source>%1 of the %2 leads to its flash memory, and the board stops if it is used</source>
        <translation>%2 の %1 はフラッシュメモリにつながっており、使うとボードが停止します</translation>
    </message>
    <message>
        <source>%1 of the %2 is an analogue input only</source>
        <translation>%2 の %1 はアナログ入力専用です</translation>
    </message>
    <message>
        <source>%1 of the %2 is used on the board, and is not on its headers</source>
        <translation>%2 の %1 はボード上で使われており、ヘッダには出ていません</translation>
    </message>
    <message>
        <source>%1 of the %2 cannot be used, since the bridge takes 14 to 19 for A0 to A5</source>
        <translation>ブリッジは 14～19 を A0～A5 とみなすため、%2 の %1 は使えません</translation>
    </message>
    <message>
        <source>the %1 has no pin &quot;%2&quot;</source>
        <translation>%1 にピン「%2」はありません</translation>
    </message>
    <message>
        <source>%1; expected a pin among %2</source>
        <translation>%1。次のピンから指定してください: %2</translation>
    </message>
    <message>
        <source>there is no board &quot;%1&quot;; there are %2</source>
        <translation>ボード「%1」はありません。あるのは %2 です</translation>
    </message>
    <message>
        <source>%1 V board</source>
        <translation>%1 V のボード</translation>
    </message>
    <message>
        <source>Another board with an Uno&apos;s pins, %1 V</source>
        <translation>Uno と同じピンの他のボード、%1 V</translation>
    </message>
    <message>
        <source>%1, old boot loader</source>
        <translation>%1（旧ブートローダ）</translation>
    </message>
    <message>
        <source>%1 drives the board&apos;s LED, which overcomes a pull-up, and a switch would short it. Choose another pin</source>
        <translation>%1 はボードの LED を駆動するためプルアップが効かず、スイッチをつなぐと短絡します。別のピンを選んでください</translation>
    </message>
    <message>
        <source>%1 must be low while the board starts, so it cannot have a switch&apos;s pull-up</source>
        <translation>%1 はボードの起動時に Low である必要があるため、スイッチのプルアップを付けられません</translation>
    </message>
    <message>
        <source>%1 must be high while the board starts, and an encoder can rest closed</source>
        <translation>%1 はボードの起動時に High である必要がありますが、エンコーダは接点が閉じたまま止まることがあります</translation>
    </message>
    <message>
        <source>the %1 has no spare pin left. Choose a bus with fewer lines, or fewer controls</source>
        <translation>%1 に空きピンがありません。信号線の少ないバスを選ぶか、操作部を減らしてください</translation>
    </message>
    <message>
        <source>button %1</source>
        <translation>ボタン %1</translation>
    </message>
    <message numerus="yes">
        <source>there can be at most %n button(s)</source>
        <translation>
            <numerusform>ボタンは最大 %n 個です</numerusform>
        </translation>
    </message>
    <message>
        <source>encoder</source>
        <translation>エンコーダ</translation>
    </message>
    <message>
        <source>a detent has 2 or 4 steps</source>
        <translation>1 クリックは 2 または 4 ステップです</translation>
    </message>
    <message>
        <source>it needs an event, such as ok</source>
        <translation>ok などのイベントが必要です</translation>
    </message>
    <message>
        <source>a button that is held can repeat, or be a long press, but not both</source>
        <translation>ボタンの押し続けは、リピートか長押しのどちらか一方にしか使えません</translation>
    </message>
    <message>
        <source>encoder A</source>
        <translation>エンコーダ A</translation>
    </message>
    <message>
        <source>encoder B</source>
        <translation>エンコーダ B</translation>
    </message>
    <message>
        <source>expected PIN=EVENT, then perhaps long=EVENT or repeat, as in A2=ok,long=back</source>
        <translation>PIN=EVENT に続けて、必要なら long=EVENT か repeat を指定してください（例: A2=ok,long=back）</translation>
    </message>
    <message>
        <source>expected two pins or auto, then perhaps steps=N and plain, as in A2,A3,steps=2</source>
        <translation>2 つのピンか auto に続けて、必要なら steps=N と plain を指定してください（例: A2,A3,steps=2）</translation>
    </message>
    <message>
        <source>an %1 has one fixed ROM, and the hardware settings say that it is %2, not %3</source>
        <translation>%1 の ROM は 1 種類に固定されており、ハードウェア設定では %3 ではなく %2 です</translation>
    </message>
    <message>
        <source>the ROM of this %1 is drawn with the dots of a near relative, %2; some shapes, and the rarer codes, may differ on the panel</source>
        <translation>この %1 の ROM は、よく似た %2 のドットで描いています。一部の字形や使用頻度の低いコードは実際のパネルと異なる場合があります</translation>
    </message>
    <message>
        <source>. For a module with an I2C backpack, write &quot;pcf8574&quot;. Controllers with a serial bus of their own, such as the ST7032 and the AiP31068, are not supported</source>
        <translation>。I2C 変換基板付きのモジュールでは &quot;pcf8574&quot; と指定してください。ST7032 や AiP31068 など、独自のシリアルバスを持つコントローラには対応していません</translation>
    </message>
    <message>
        <source>the %1 is not supported, nor are its kin with a serial bus of their own, such as the ST7032 and the AiP31068; supported: %2</source>
        <translation>%1 には対応していません。ST7032 や AiP31068 など、独自のシリアルバスを持つ同系のコントローラも同様です。対応: %2</translation>
    </message>
    <message numerus="yes">
        <source>one controller drives at most %n cell(s), and this module has %1. Modules with two controllers, such as the 40x4 with its two E lines, are not supported</source>
        <translation>
            <numerusform>1 つのコントローラで駆動できるのは %n セルまでですが、このモジュールは %1 セルです。E 線が 2 本ある 40x4 など、コントローラが 2 つのモジュールには対応していません</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>on a %1 with %n line(s), row %2 starts at %3</source>
        <translation>
            <numerusform>%n ラインの %1 では、%2 行目は %3 から始まります</numerusform>
        </translation>
    </message>
    <message>
        <source>a %1 module has no split row</source>
        <translation>%1 のモジュールに分割された行はありません</translation>
    </message>
    <message>
        <source>the %1 has too few pins for the bus %2; it has enough for %3</source>
        <translation>%1 はバス %2 にはピンが足りません。使えるのは %3 です</translation>
    </message>
    <message>
        <source>%1 is an input only, and cannot drive %2</source>
        <translation>%1 は入力専用のため、%2 を駆動できません</translation>
    </message>
    <message>
        <source>%1 must be low while the board starts, and the panel or its resistor may pull %2 high</source>
        <translation>%1 はボードの起動時に Low である必要がありますが、パネルやその抵抗が %2 を High に引く可能性があります</translation>
    </message>
    <message>
        <source>%1 must be high while the board starts, and %2 is pulled low</source>
        <translation>%1 はボードの起動時に High である必要がありますが、%2 は Low に引かれています</translation>
    </message>
    <message>
        <source>the firmware calls I2C address %1, but the panel is on the %2 bus; if the traffic is for the panel, give --bus pcf8574 or --bus i2c</source>
        <translation>ファームウェアは I2C アドレス %1 を呼び出していますが、パネルは %2 バスにあります。パネル宛ての通信なら --bus pcf8574 か --bus i2c を指定してください</translation>
    </message>
    <message>
        <source>the I2C unit is on, as after Wire.begin(), but has sent nothing; while it is on, the firmware cannot move %1 and %2 itself</source>
        <translation>I2C ユニットは Wire.begin() の後のように有効ですが、何も送信していません。有効な間、ファームウェアは %1 と %2 を直接操作できません</translation>
    </message>
    <message>
        <source>the firmware uses the I2C unit, but the panel is on other pins; give --pins sda=%1,scl=%2</source>
        <translation>ファームウェアは I2C ユニットを使っていますが、パネルは別のピンにあります。--pins sda=%1,scl=%2 を指定してください</translation>
    </message>
    <message>
        <source>the firmware calls I2C address %1, but the panel is at 0x%2; see --address</source>
        <translation>ファームウェアは I2C アドレス %1 を呼び出していますが、パネルは 0x%2 です。--address を確認してください</translation>
    </message>
    <message>
        <source>the firmware uses the SPI unit, but the panel is on the %1 bus; if the traffic is for the panel, give --bus spi</source>
        <translation>ファームウェアは SPI ユニットを使っていますが、パネルは %1 バスにあります。パネル宛ての通信なら --bus spi を指定してください</translation>
    </message>
    <message>
        <source>the firmware uses the SPI unit, but the panel is on other pins; give --pins scl=%1,sdi=%2 and the pin of cs</source>
        <translation>ファームウェアは SPI ユニットを使っていますが、パネルは別のピンにあります。--pins scl=%1,sdi=%2 と cs のピンを指定してください</translation>
    </message>
    <message>
        <source>the firmware has driven no pin</source>
        <translation>ファームウェアはどのピンも駆動していません</translation>
    </message>
    <message>
        <source>the firmware has driven %1, but never the panel&apos;s %2; give its wiring with --bus and --pins</source>
        <translation>ファームウェアは %1 を駆動しましたが、パネルの %2 は駆動していません。--bus と --pins で配線を指定してください</translation>
    </message>
    <message>
        <source>%1; see --address</source>
        <translation>%1。--address を確認してください</translation>
    </message>
    <message>
        <source>no instruction has reached it; check --module, --bus and --pins</source>
        <translation>命令が 1 つも届いていません。--module、--bus、--pins を確認してください</translation>
    </message>
    <message>
        <source>instructions have reached it, but the display is off; if the firmware switches it on, check --module and --pins</source>
        <translation>命令は届いていますが、表示がオフです。ファームウェアでオンにしているなら --module と --pins を確認してください</translation>
    </message>
    <message>
        <source>the display is on, but no character is in view</source>
        <translation>表示はオンですが、見える範囲に文字がありません</translation>
    </message>
    <message>
        <source>the panel is blank: %1</source>
        <translation>パネルに何も表示されていません: %1</translation>
    </message>
    <message>
        <source>the Wire library</source>
        <translation>Wire ライブラリ</translation>
    </message>
    <message>
        <source>an I2C or SPI unit cannot drive the %1 bus</source>
        <translation>I2C や SPI のユニットでは %1 バスを駆動できません</translation>
    </message>
    <message>
        <source>the %1 takes words of ten bits, which the SPI library cannot send</source>
        <translation>%1 は 10 ビットのワードを使いますが、SPI ライブラリでは送信できません</translation>
    </message>
    <message>
        <source>the sketch sends on the pins of the board&apos;s own unit, but the design has the panel on %1 and %2</source>
        <translation>スケッチはボード内蔵ユニットのピンで送信しますが、デザインではパネルが %1 と %2 にあります</translation>
    </message>
    <message>
        <source>the controls</source>
        <translation>操作部</translation>
    </message>
    <message>
        <source>saving the settings</source>
        <translation>設定の保存</translation>
    </message>
    <message>
        <source>the Arduino IDE does not take &quot;%1&quot; as a sketch&apos;s name; export to a folder such as &quot;%2&quot;</source>
        <translation>Arduino IDE では「%1」をスケッチ名にできません。「%2」などのフォルダにエクスポートしてください</translation>
    </message>
    <message>
        <source>Hardware I2C or SPI</source>
        <translation>ハードウェア I2C / SPI</translation>
    </message>
    <message>
        <source>Sends through an I2C or SPI unit: in C with one function of yours, in a sketch with Wire or SPI</source>
        <translation>I2C または SPI ユニットで送信します。C ではユーザーの関数 1 つ、スケッチでは Wire か SPI を使います</translation>
    </message>
    <message>
        <source>%1: the design that was here is kept as %2; to add to a design rather than replace it, use --into %1</source>
        <translation>%1: 元のデザインは %2 として残しました。置き換えずに追加するには --into %1 を使ってください</translation>
    </message>
    <message>
        <source>--language takes a code such as de or pt-BR, not &quot;%1&quot;</source>
        <translation>--language には「%1」ではなく de や pt-BR などのコードを指定してください</translation>
    </message>
    <message>
        <source>no language is named, so this is a template; name one with --language</source>
        <translation>言語の指定がないためテンプレートになります。--language で指定してください</translation>
    </message>
    <message>
        <source>--%1 goes only with the format %2</source>
        <translation>--%1 は形式 %2 でのみ使えます</translation>
    </message>
    <message>
        <source>Lets the ROM&apos;s capitals and plain letters stand in where slots run out</source>
        <translation>スロットが足りない場合、ROM の大文字やアクセントのない文字で代用します</translation>
    </message>
    <message>
        <source>Writes the texts for translators, as CSV or gettext PO.</source>
        <translation>翻訳者向けにテキストを CSV または gettext PO で書き出します。</translation>
    </message>
    <message>
        <source>csv, po, or pot for a template; the suffix of -o unless told</source>
        <translation>csv、po、またはテンプレート用の pot。既定は -o の拡張子</translation>
    </message>
    <message>
        <source>Of a po file; taken from a name such as de.po unless told</source>
        <translation>po ファイルの言語。既定では de.po などのファイル名から判断します</translation>
    </message>
    <message>
        <source>Of a csv file: comma, semicolon, tab</source>
        <translation>csv ファイルの区切り: comma、semicolon、tab</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%2 と %3 の間に %1</translation>
    </message>
    <message>
        <source>the flashing was interrupted. If it had begun to write, flash the board again</source>
        <translation>書き込みが中断されました。書き込みが始まっていた場合は、もう一度書き込んでください</translation>
    </message>
    <message>
        <source>Lists the boards, with the logic level and the free pins of each.</source>
        <translation>ボードを、ロジックレベルと空きピンとともに一覧表示します。</translation>
    </message>
    <message>
        <source>Lists a module&apos;s pins and jumpers and the controls, and where each pin goes.</source>
        <translation>モジュールのピンとジャンパ、操作部、各ピンの接続先を一覧表示します。</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.po)</source>
        <translation>翻訳 (*.csv *.tsv *.po)</translation>
    </message>
    <message>
        <source>Translations (CSV or PO)</source>
        <translation>翻訳（CSV または PO）</translation>
    </message>
    <message>
        <source>A PO file is for one language, such as de or pt-BR:</source>
        <translation>PO ファイルは 1 言語用です（de、pt-BR など）:</translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet (*.csv)</source>
        <translation>CSV、表計算ソフト用 (*.csv)</translation>
    </message>
    <message>
        <source>gettext PO, for one language (*.po)</source>
        <translation>gettext PO、1 言語用 (*.po)</translation>
    </message>
    <message>
        <source>gettext template (*.pot)</source>
        <translation>gettext テンプレート (*.pot)</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.txt *.po);;All files (*)</source>
        <translation>翻訳 (*.csv *.tsv *.txt *.po);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Add Button</source>
        <translation>ボタンを追加</translation>
    </message>
    <message>
        <source>Pin of button %1</source>
        <translation>ボタン %1 のピン</translation>
    </message>
    <message>
        <source>An encoder&apos;s push switch is a button too.</source>
        <translation>エンコーダのプッシュスイッチもボタンとして扱います。</translation>
    </message>
    <message>
        <source>Rotary encoder</source>
        <translation>エンコーダ</translation>
    </message>
    <message>
        <source>Pin A of the encoder</source>
        <translation>エンコーダのピン A</translation>
    </message>
    <message>
        <source>Pin B of the encoder</source>
        <translation>エンコーダのピン B</translation>
    </message>
    <message>
        <source>Steps a detent</source>
        <translation>1 クリックのステップ数</translation>
    </message>
    <message>
        <source>4 steps a detent</source>
        <translation>4 ステップ/クリック</translation>
    </message>
    <message>
        <source>2 steps a detent</source>
        <translation>2 ステップ/クリック</translation>
    </message>
    <message>
        <source>Choose 2 if only every second click counts.</source>
        <translation>2 クリックに 1 回しか数えられない場合は 2 を選んでください。</translation>
    </message>
    <message>
        <source>Accelerate</source>
        <translation>加速</translation>
    </message>
    <message>
        <source>A fast turn changes a number in larger steps.</source>
        <translation>速く回すと数値が大きく変化します。</translation>
    </message>
    <message>
        <source>Held: nothing more</source>
        <translation>長押し: なし</translation>
    </message>
    <message>
        <source>Held: repeats</source>
        <translation>長押し: リピート</translation>
    </message>
    <message>
        <source>Held: %1</source>
        <translation>長押し: %1</translation>
    </message>
    <message>
        <source>Button %1</source>
        <translation>ボタン %1</translation>
    </message>
    <message>
        <source>Event of button %1</source>
        <translation>ボタン %1 のイベント</translation>
    </message>
    <message>
        <source>Holding button %1</source>
        <translation>ボタン %1 の長押し</translation>
    </message>
    <message>
        <source>Remove button %1</source>
        <translation>ボタン %1 を削除</translation>
    </message>
    <message>
        <source>Spare pin</source>
        <translation>空きピン</translation>
    </message>
    <message>
        <source>Controls and Wiring</source>
        <translation>操作部と配線</translation>
    </message>
    <message>
        <source>Uno, or Mega</source>
        <translation>Uno または Mega</translation>
    </message>
    <message>
        <source>this is no Dotcell design, but plain text; a mock-up, source code or translations can be imported</source>
        <translation>これは Dotcell のデザインではなく、プレーンテキストです。モックアップ、ソースコード、翻訳はインポートできます</translation>
    </message>
    <message>
        <source>this is a table (CSV) of a kind that Dotcell does not read: it is no capture, and lacks the columns screen, row, column and item of translations</source>
        <translation>この種類の表 (CSV) は読み込めません。キャプチャではなく、翻訳に必要な screen、row、column、item の列もありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: it is UTF-8 that was read in the encoding %2, and probably means &quot;%3&quot;; open the original as UTF-8</source>
        <translation>「%1」は文字化けのようです。UTF-8 を %2 として読んだもので、おそらく「%3」です。元のファイルを UTF-8 で開いてください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: a program that read it in the wrong encoding has lost characters</source>
        <translation>「%1」は文字化けのようです。誤った文字コードで読み込まれ、文字が失われています</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks mis-decoded: it is text of another encoding that was read as windows-1252; in windows-1251 it is &quot;%2&quot;</source>
        <translation>「%1」は文字化けのようです。別の文字コードを windows-1252 として読んだもので、windows-1251 では「%2」です</translation>
    </message>
    <message>
        <source>the box fits the module, so it is read as part of the screen</source>
        <translation>枠がモジュールに収まるため、画面の一部として読み込みます</translation>
    </message>
    <message>
        <source>&quot;%1&quot; for &quot;%2&quot; has lost characters to a code page, so &quot;%3&quot; stays; save the file as UTF-8</source>
        <translation>「%2」の「%1」はコードページのために文字が失われているため、「%3」のままにします。ファイルを UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; for &quot;%2&quot; has lost characters to a code page, and is left out; save the file as UTF-8</source>
        <translation>「%2」の「%1」はコードページのために文字が失われているため、取り込みません。ファイルを UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>this is no table of translations: there is no header with the columns %1; export the translations, and fill in that table</source>
        <translation>翻訳の表ではありません。列 %1 を持つ見出し行がありません。翻訳をエクスポートして、その表に記入してください</translation>
    </message>
    <message>
        <source>neither the header nor the file&apos;s name tells the language; add a line &quot;Language: de\n&quot; to the header, or name the file de.po</source>
        <translation>ヘッダにもファイル名にも言語がありません。ヘッダに &quot;Language: de\n&quot; の行を追加するか、ファイル名を de.po にしてください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for the design&apos;s &quot;%2&quot;</source>
        <translation>「%1」をデザインの「%2」とみなします</translation>
    </message>
    <message>
        <source>the header&apos;s language, &quot;%1&quot;, is no code such as de or pt_BR</source>
        <translation>ヘッダの言語「%1」は de や pt_BR のようなコードではありません</translation>
    </message>
    <message>
        <source>the file&apos;s name suggests &quot;%1&quot;, but its header says &quot;%2&quot;, which is taken</source>
        <translation>ファイル名は「%1」を示していますが、ヘッダの「%2」を使います</translation>
    </message>
    <message numerus="yes">
        <source>skipped %n more (entry|entries) that the design has no text for</source>
        <translation>
            <numerusform>デザインに該当するテキストがない項目をさらに %n 件スキップしました</numerusform>
        </translation>
    </message>
    <message>
        <source>no entry belongs to this design: each msgid must be one of its texts in &quot;%1&quot;</source>
        <translation>このデザインに該当する項目がありません。各 msgid はデザインの「%1」のテキストである必要があります</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has several entries, and this one&apos;s msgctxt names no place of it</source>
        <translation>「%1」には項目が複数ありますが、この項目の msgctxt はどの場所にも一致しません</translation>
    </message>
    <message>
        <source>the design has no text &quot;%1&quot;</source>
        <translation>デザインにテキスト「%1」はありません</translation>
    </message>
    <message>
        <source>skipped: &quot;%1&quot; is marked fuzzy, so it still needs a translator&apos;s review</source>
        <translation>スキップ: 「%1」は fuzzy で、翻訳者の確認が必要です</translation>
    </message>
    <message>
        <source>a design&apos;s texts have no plural forms, so only the first is taken</source>
        <translation>デザインのテキストに複数形はないため、最初の形だけを取り込みます</translation>
    </message>
    <message>
        <source>every msgstr is empty, as in a template, so there is nothing to take</source>
        <translation>テンプレートのように msgstr がすべて空のため、取り込むものがありません</translation>
    </message>
    <message>
        <source>avrdude, which does the flashing, is not installed. Put it on the PATH, or install the Arduino IDE with its AVR boards</source>
        <translation>書き込みに使う avrdude がインストールされていません。PATH に追加するか、Arduino IDE と AVR ボードをインストールしてください</translation>
    </message>
    <message>
        <source>the board is gone. Plug it into the same socket as before, or connect anew</source>
        <translation>ボードが見つかりません。前と同じ差し込み口につなぐか、接続し直してください</translation>
    </message>
    <message>
        <source>Use a level shifter made of MOSFETs, such as a BSS138 board, and give it ground and both supplies. A TXB0104 or TXB0108 is too weak for the resistors.</source>
        <translation>BSS138 の基板など MOSFET 式のレベルシフタを使い、GND と両方の電源をつないでください。TXB0104 や TXB0108 は、これらの抵抗に対して駆動力が足りません。</translation>
    </message>
    <message>
        <source>E must rest low, and a MOSFET shifter pulls it up. Take E through a buffer instead: a %1 on the panel&apos;s supply, with E&apos;s resistor at its input.</source>
        <translation>E は待機時に Low である必要がありますが、MOSFET 式のシフタはプルアップします。E はバッファを通してください。パネルの電源で動く %1 を使い、E の抵抗はその入力側に付けます。</translation>
    </message>
    <message>
        <source>A line that only the board drives can go through a buffer instead: a %1 on the panel&apos;s supply, with the line&apos;s resistor at its input.</source>
        <translation>ボードだけが駆動する信号線はバッファを通すこともできます。パネルの電源で動く %1 を使い、その線の抵抗は入力側に付けます。</translation>
    </message>
    <message>
        <source>This board is not known here. Check in its documents that it has these pins, by these names, and that they are free.</source>
        <translation>このボードの情報はありません。これらのピンが同じ名前で存在し、空いていることをボードの資料で確認してください。</translation>
    </message>
    <message>
        <source>To share the bus with other I2C devices, put SDA on %1 and SCL on %2.</source>
        <translation>他の I2C デバイスとバスを共有するには、SDA を %1、SCL を %2 にしてください。</translation>
    </message>
    <message>
        <source>The boot loader flashes %1, which the panel may take for a signal.</source>
        <translation>ブートローダが %1 を点滅させるため、パネルが信号と誤認することがあります。</translation>
    </message>
    <message>
        <source>%1 is not free on a module with PSRAM, such as a WROVER.</source>
        <translation>WROVER など PSRAM 付きのモジュールでは %1 は使えません。</translation>
    </message>
    <message>
        <source>The board does not start while the button on %1 is held.</source>
        <translation>%1 のボタンを押している間はボードが起動しません。</translation>
    </message>
    <message>
        <source>An encoder&apos;s middle pin goes to GND, and a module&apos;s + to %1 V. If it counts the wrong way, exchange A and B.</source>
        <translation>エンコーダの中央のピンは GND へ、モジュールの + は %1 V へつなぎます。向きが逆なら A と B を入れ替えてください。</translation>
    </message>
    <message>
        <source>%1, repeats</source>
        <translation>%1、リピート</translation>
    </message>
    <message>
        <source>%1; held: %2</source>
        <translation>%1、長押し: %2</translation>
    </message>
    <message>
        <source>Encoder A</source>
        <translation>エンコーダ A</translation>
    </message>
    <message>
        <source>closes first for cw</source>
        <translation>cw で先に閉じる</translation>
    </message>
    <message>
        <source>Encoder B</source>
        <translation>エンコーダ B</translation>
    </message>
    <message>
        <source>closes first for ccw</source>
        <translation>ccw で先に閉じる</translation>
    </message>
    <message>
        <source>this is a binary file of a kind that Dotcell does not read; if it is UTF-16 text, name that encoding (--encoding UTF-16LE)</source>
        <translation>この種類のバイナリファイルは読み込めません。UTF-16 のテキストなら文字コードを指定してください (--encoding UTF-16LE)</translation>
    </message>
    <message>
        <source>save it as CSV</source>
        <translation>CSV で保存してください</translation>
    </message>
    <message>
        <source>save it as plain text</source>
        <translation>プレーンテキストで保存してください</translation>
    </message>
    <message>
        <source>unpack it first</source>
        <translation>先に展開してください</translation>
    </message>
    <message>
        <source>save it as PNG</source>
        <translation>PNG で保存してください</translation>
    </message>
    <message>
        <source>convert it to gettext PO</source>
        <translation>gettext PO に変換してください</translation>
    </message>
    <message>
        <source>convert it to BDF</source>
        <translation>BDF に変換してください</translation>
    </message>
    <message>
        <source>export it as VCD or CSV</source>
        <translation>VCD か CSV でエクスポートしてください</translation>
    </message>
    <message>
        <source>it can be imported</source>
        <translation>インポートはできます</translation>
    </message>
    <message>
        <source>import its source code instead</source>
        <translation>代わりにソースコードをインポートしてください</translation>
    </message>
    <message>
        <source>an Excel workbook (XLSX)</source>
        <translation>Excel ブック (XLSX)</translation>
    </message>
    <message>
        <source>a Word document (DOCX)</source>
        <translation>Word 文書 (DOCX)</translation>
    </message>
    <message>
        <source>a PowerPoint presentation (PPTX)</source>
        <translation>PowerPoint プレゼンテーション (PPTX)</translation>
    </message>
    <message>
        <source>an OpenDocument spreadsheet (ODS)</source>
        <translation>OpenDocument スプレッドシート (ODS)</translation>
    </message>
    <message>
        <source>an OpenDocument file (ODT or the like)</source>
        <translation>OpenDocument ファイル（ODT など）</translation>
    </message>
    <message>
        <source>a Numbers or Pages document</source>
        <translation>Numbers または Pages の書類</translation>
    </message>
    <message>
        <source>a Saleae Logic session (SAL)</source>
        <translation>Saleae Logic のセッション (SAL)</translation>
    </message>
    <message>
        <source>export its raw data as CSV</source>
        <translation>生データを CSV でエクスポートしてください</translation>
    </message>
    <message>
        <source>a DSView session (DSL)</source>
        <translation>DSView のセッション (DSL)</translation>
    </message>
    <message>
        <source>a sigrok session</source>
        <translation>sigrok のセッション</translation>
    </message>
    <message>
        <source>a zip archive, such as a workbook or a session of another program</source>
        <translation>zip アーカイブ（ブックや他のソフトのセッションなど）</translation>
    </message>
    <message>
        <source>a TrueType or OpenType font</source>
        <translation>TrueType または OpenType フォント</translation>
    </message>
    <message>
        <source>a PCF or PSF font</source>
        <translation>PCF または PSF フォント</translation>
    </message>
    <message>
        <source>a compiled gettext catalogue (MO)</source>
        <translation>コンパイル済みの gettext カタログ (MO)</translation>
    </message>
    <message>
        <source>import the PO file that it was made from</source>
        <translation>元の PO ファイルをインポートしてください</translation>
    </message>
    <message>
        <source>a compiled program</source>
        <translation>コンパイル済みのプログラム</translation>
    </message>
    <message>
        <source>a TIFF image</source>
        <translation>TIFF 画像</translation>
    </message>
    <message>
        <source>a capture of network packets (PCAP)</source>
        <translation>ネットワークパケットのキャプチャ (PCAP)</translation>
    </message>
    <message>
        <source>an old Excel workbook or Word document (XLS, DOC)</source>
        <translation>旧形式の Excel ブックまたは Word 文書 (XLS、DOC)</translation>
    </message>
    <message>
        <source>save it as CSV or plain text</source>
        <translation>CSV かプレーンテキストで保存してください</translation>
    </message>
    <message>
        <source>a gzip archive</source>
        <translation>gzip アーカイブ</translation>
    </message>
    <message>
        <source>a bzip2 archive</source>
        <translation>bzip2 アーカイブ</translation>
    </message>
    <message>
        <source>an xz archive</source>
        <translation>xz アーカイブ</translation>
    </message>
    <message>
        <source>a Zstandard archive</source>
        <translation>Zstandard アーカイブ</translation>
    </message>
    <message>
        <source>a 7-Zip archive</source>
        <translation>7-Zip アーカイブ</translation>
    </message>
    <message>
        <source>a RAR archive</source>
        <translation>RAR アーカイブ</translation>
    </message>
    <message>
        <source>a tar archive</source>
        <translation>tar アーカイブ</translation>
    </message>
    <message>
        <source>a compiled Qt translation (QM)</source>
        <translation>コンパイル済みの Qt 翻訳 (QM)</translation>
    </message>
    <message>
        <source>a compiled program (ELF)</source>
        <translation>コンパイル済みのプログラム (ELF)</translation>
    </message>
    <message>
        <source>a firmware image (UF2)</source>
        <translation>ファームウェアイメージ (UF2)</translation>
    </message>
    <message>
        <source>a web font (WOFF)</source>
        <translation>Web フォント (WOFF)</translation>
    </message>
    <message>
        <source>a PNG image</source>
        <translation>PNG 画像</translation>
    </message>
    <message>
        <source>a JPEG image</source>
        <translation>JPEG 画像</translation>
    </message>
    <message>
        <source>a GIF image</source>
        <translation>GIF 画像</translation>
    </message>
    <message>
        <source>a BMP image</source>
        <translation>BMP 画像</translation>
    </message>
    <message>
        <source>a WebP image</source>
        <translation>WebP 画像</translation>
    </message>
    <message>
        <source>a Photoshop image (PSD)</source>
        <translation>Photoshop 画像 (PSD)</translation>
    </message>
    <message>
        <source>a GIMP image (XCF)</source>
        <translation>GIMP 画像 (XCF)</translation>
    </message>
    <message>
        <source>a Windows icon (ICO)</source>
        <translation>Windows アイコン (ICO)</translation>
    </message>
    <message>
        <source>a video, or a HEIC or AVIF image</source>
        <translation>動画、または HEIC か AVIF の画像</translation>
    </message>
    <message>
        <source>a sound or a video (WAV, AVI)</source>
        <translation>音声または動画 (WAV、AVI)</translation>
    </message>
    <message>
        <source>a sound (MP3)</source>
        <translation>音声 (MP3)</translation>
    </message>
    <message>
        <source>an SQLite database</source>
        <translation>SQLite データベース</translation>
    </message>
    <message>
        <source>a binary export of Saleae Logic</source>
        <translation>Saleae Logic のバイナリエクスポート</translation>
    </message>
    <message>
        <source>an XLIFF file of translations</source>
        <translation>XLIFF の翻訳ファイル</translation>
    </message>
    <message>
        <source>a Qt Linguist file of translations (TS)</source>
        <translation>Qt Linguist の翻訳ファイル (TS)</translation>
    </message>
    <message>
        <source>convert it to gettext PO, as with lconvert</source>
        <translation>lconvert などで gettext PO に変換してください</translation>
    </message>
    <message>
        <source>an XML file of translations</source>
        <translation>XML の翻訳ファイル</translation>
    </message>
    <message>
        <source>a spreadsheet in XML</source>
        <translation>XML 形式のスプレッドシート</translation>
    </message>
    <message>
        <source>a web page (HTML)</source>
        <translation>Web ページ (HTML)</translation>
    </message>
    <message>
        <source>an SVG drawing</source>
        <translation>SVG 図形</translation>
    </message>
    <message>
        <source>an XML file</source>
        <translation>XML ファイル</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>PDF 文書</translation>
    </message>
    <message>
        <source>copy its text into a plain text file</source>
        <translation>テキストをプレーンテキストのファイルにコピーしてください</translation>
    </message>
    <message>
        <source>a PostScript document</source>
        <translation>PostScript 文書</translation>
    </message>
    <message>
        <source>a document in rich text (RTF)</source>
        <translation>リッチテキスト文書 (RTF)</translation>
    </message>
    <message>
        <source>a firmware image (Intel HEX)</source>
        <translation>ファームウェアイメージ (Intel HEX)</translation>
    </message>
    <message>
        <source>a firmware image (S-records)</source>
        <translation>ファームウェアイメージ（S レコード）</translation>
    </message>
    <message>
        <source>a Git LFS pointer</source>
        <translation>Git LFS のポインタ</translation>
    </message>
    <message>
        <source>fetch the file itself with git lfs pull</source>
        <translation>git lfs pull でファイル本体を取得してください</translation>
    </message>
    <message>
        <source>a FontForge font (SFD)</source>
        <translation>FontForge フォント (SFD)</translation>
    </message>
    <message>
        <source>a BDF font</source>
        <translation>BDF フォント</translation>
    </message>
    <message>
        <source>a capture (VCD)</source>
        <translation>キャプチャ (VCD)</translation>
    </message>
    <message>
        <source>a gettext file of translations (PO)</source>
        <translation>gettext の翻訳ファイル (PO)</translation>
    </message>
    <message>
        <source>a JSON file</source>
        <translation>JSON ファイル</translation>
    </message>
    <message>
        <source>this is %1, which cannot be used here</source>
        <translation>これは%1で、ここでは使えません</translation>
    </message>
    <message>
        <source>this is %1, which Dotcell does not read</source>
        <translation>これは%1で、Dotcell では読み込めません</translation>
    </message>
    <message>
        <source>a Saleae Logic session (LOGICDATA)</source>
        <translation>Saleae Logic のセッション (LOGICDATA)</translation>
    </message>
    <message>
        <source>a design</source>
        <translation>デザイン</translation>
    </message>
    <message>
        <source>a Java properties file</source>
        <translation>Java のプロパティファイル</translation>
    </message>
    <message>
        <source>an Apple strings file</source>
        <translation>Apple の strings ファイル</translation>
    </message>
    <message>
        <source>a Fluent file of translations</source>
        <translation>Fluent の翻訳ファイル</translation>
    </message>
    <message>
        <source>an image in a format of text</source>
        <translation>テキスト形式の画像</translation>
    </message>
    <message>
        <source>another analyser&apos;s session</source>
        <translation>他のアナライザのセッション</translation>
    </message>
    <message>
        <source>version control has left merge conflict markers here (&lt;&lt;&lt;&lt;&lt;&lt;&lt;, ======= and &gt;&gt;&gt;&gt;&gt;&gt;&gt;); keep one side of each conflict, and delete the markers</source>
        <translation>バージョン管理のマージ競合マーカー (&lt;&lt;&lt;&lt;&lt;&lt;&lt;、=======、&gt;&gt;&gt;&gt;&gt;&gt;&gt;) が残っています。各競合の一方を残し、マーカーを削除してください</translation>
    </message>
    <message>
        <source>this file is a design, and is not replaced by another format; choose another name</source>
        <translation>このファイルはデザインのため、別の形式では上書きしません。別の名前を指定してください</translation>
    </message>
    <message>
        <source>cannot be written, as the old design cannot be kept as %1: %2</source>
        <translation>元のデザインを %1 として残せないため、書き込めません: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands outside the quotes; a quote within a text is written \&quot;</source>
        <translation>「%1」が引用符の外にあります。テキスト内の引用符は \&quot; と書きます</translation>
    </message>
    <message>
        <source>the escaped bytes here are no %1 text</source>
        <translation>ここのエスケープされたバイト列は %1 のテキストではありません</translation>
    </message>
    <message>
        <source>this entry has no msgstr; is the file cut short?</source>
        <translation>この項目には msgstr がありません。ファイルが途中で切れていませんか?</translation>
    </message>
    <message>
        <source>expected %1 and a text in plain quotes, not &quot;%2&quot;</source>
        <translation>「%2」ではなく、%1 と半角の引用符で囲んだテキストが必要です</translation>
    </message>
    <message numerus="yes">
        <source>a PO file has at most %Ln (entry|entries)</source>
        <translation>
            <numerusform>PO ファイルの項目は最大 %Ln 件です</numerusform>
        </translation>
    </message>
    <message>
        <source>a character display cannot show %1 at all, so write such texts in Latin letters, or draw a word as glyphs</source>
        <translation>キャラクタディスプレイでは%1を表示できません。ラテン文字で書くか、単語をグリフとして描いてください</translation>
    </message>
    <message>
        <source>its first number was taken for a row, but may be a slot</source>
        <translation>最初の数値は行とみなしましたが、スロット番号の可能性もあります</translation>
    </message>
    <message>
        <source>warning: there is no format %1, so the file gets text; for a picture, use .png</source>
        <translation>警告: %1 という形式はないため、ファイルにはテキストが書き込まれます。画像には .png を使ってください</translation>
    </message>
    <message>
        <source>You are now editing %1. Type on the display, or fill its column in Translations.</source>
        <translation>%1 を編集中です。パネルに直接入力するか、「翻訳」の列に入力してください。</translation>
    </message>
    <message>
        <source>type only the variable&apos;s name here; the fields for the rest come next</source>
        <translation>ここには変数名だけを入力してください。残りの入力欄は次に表示されます</translation>
    </message>
    <message>
        <source>Parallel, 8 bits (6800-8)</source>
        <translation>パラレル 8 ビット（6800-8）</translation>
    </message>
    <message>
        <source>Parallel, 4 bits (6800-4)</source>
        <translation>パラレル 4 ビット（6800-4）</translation>
    </message>
    <message>
        <source>Parallel, 8 bits (8080-8)</source>
        <translation>パラレル 8 ビット（8080-8）</translation>
    </message>
    <message>
        <source>Parallel, 4 bits (8080-4)</source>
        <translation>パラレル 4 ビット（8080-4）</translation>
    </message>
    <message>
        <source>I2C backpack (PCF8574)</source>
        <translation>I2C 変換基板（PCF8574）</translation>
    </message>
    <message>
        <source>only Back closes this screen, and no button sends it; give it to a button, or to a long press</source>
        <translation>この画面は「戻る」でしか閉じられませんが、それを送るボタンがありません。ボタンか長押しに割り当ててください</translation>
    </message>
    <message>
        <source>Makes it an alert, which opens by itself when this becomes true, and closes when it ceases.</source>
        <translation>画面をアラートにします。条件が成り立つと自動で開き、成り立たなくなると閉じます。</translation>
    </message>
    <message numerus="yes">
        <source>On an ATmega328P it takes about %1 to %Ln byte(s) of flash, depending on how many of its functions you call. That includes %2 for the tables.</source>
        <translation>
            <numerusform>ATmega328P では、呼び出す関数の数に応じてフラッシュを約 %1～%Ln バイト使い、そのうち %2 バイトがテーブルです。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the settings take %n byte(s). They need that much EEPROM to be kept, and twice that to outlast a power cut while they are saved; the program that comes with the export gives them %1, as an Uno has no more</source>
        <translation>
            <numerusform>設定は %n バイトです。保存には同じ量の EEPROM が、保存中の電源断に耐えるにはその 2 倍が必要です。付属のプログラムが割り当てるのは、Uno の容量である %1 バイトです</numerusform>
        </translation>
    </message>
    <message>
        <source>the folder has the demo.c of a C export, which would run in place of the sketch; remove it, or export to another folder</source>
        <translation>このフォルダーには C エクスポートの demo.c があり、スケッチの代わりに実行されてしまいます。削除するか、別のフォルダーにエクスポートしてください</translation>
    </message>
</context>
</TS>
