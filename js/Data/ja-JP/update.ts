import type { update as english } from "../en-US/update.ts";

export const update: typeof english = {
  "command.checkForUpdates": "アップデートを確認…",
  "update.updates": "アップデート",
  "update.daily": "毎日アップデートを確認",
  "update.daily.hint": "許可するまで何もインストールされません。",
  "update.title": "バージョン {version} が利用可能です",
  "update.available": "バージョン {version} が利用可能です。",
  "update.notes": "新機能",
  "update.show": "表示",
  "update.later": "後で",
  "update.download": "ダウンロード",
  "update.hide": "バックグラウンドで続行",
  "update.restart": "再起動してアップデート",
  "update.off":
    "このコピー（バージョン {current}）にはアップデートサーバーが設定されていないため、アップデートは確認しません。",
  "update.checking": "アップデートを確認中…",
  "update.newest": "最新のバージョン {current} を使用しています。",
  "update.offered": "現在のバージョンは {current} です。ダウンロードサイズは {size} です。",
  "update.downloading": "ダウンロード中: {done} / {total}",
  "update.verifying": "ダウンロードを検証中…",
  "update.unpacking": "展開中…",
  "update.ready":
    "アップデートの準備ができました。タブは再び開かれ、新しいバージョンが起動しない場合は現在のバージョンに戻ります。",
  "update.restarting": "再起動中…",
  "update.waitForJobs": "ファイルを処理中です。完了するとアップデートを続行できます。",
  "update.downloaded": "アップデートをインストールできます。",
  "update.downloadFailed": "アップデートをダウンロードできませんでした。",
  "update.checkFailed": "毎日のアップデート確認に失敗しました。",
  "update.arrived": "バージョン {version} にアップデートしました。",
  "runtime.fellBack":
    "ランタイム「{name}」はこのコンピューターで起動しなかったため、テスト済みのランタイムを使用しています。",
  "update.returned":
    "バージョン {version} が起動しなかったため、バージョン {current} に戻しました。このアップデートは手動で確認した場合にのみ再表示されます。",
  "update.told.system":
    "現在のバージョンは {current} です。インストールに使ったパッケージマネージャーで更新してください。",
  "update.told.source": "現在のバージョンは {current} です。インストール時と同じく npm または git で更新してください。",
  "update.told.readOnly":
    "現在のバージョン {current} は、自動で置き換えられないフォルダーにあります。インストールした人に更新を依頼してください。",
  "update.told.noPackage":
    "現在のバージョンは {current} です。新しいバージョンには、このシステム用のパッケージがまだありません。",
  "update.refused.insecure": "アップデートは https でのみ取得するため、次のアドレスを拒否しました: {detail}",
  "update.refused.unreachable": "アップデートサーバーに接続できません（{detail}）。接続を確認してください。",
  "update.refused.status": "アップデートサーバーがエラー {detail} を返しました。後でもう一度お試しください。",
  "update.refused.bad-key": "このコピーの公開鍵が無効なため、アップデートを検証できません。",
  "update.refused.signature": "アップデートに発行元の正しい署名がないため、拒否しました。何も変更されていません。",
  "update.refused.manifest": "サーバー上のアップデート情報が無効なため（{detail}）、拒否しました。",
  "update.refused.older": "サーバーのバージョン {detail} は現在の {current} より古いため、拒否しました。",
  "update.refused.truncated": "ダウンロードが途中で終了しました。再試行すると続きから再開します。",
  "update.refused.oversized": "ダウンロードが発行元の示すサイズより大きいため、破棄しました。何も変更されていません。",
  "update.refused.checksum": "ダウンロードがチェックサムと一致しないため、破棄しました。何も変更されていません。",
  "update.refused.package":
    "ダウンロードはこのバージョンの有効なパッケージではありません（{detail}）。何も変更されていません。",
};
