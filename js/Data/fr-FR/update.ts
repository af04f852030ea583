import type { update as english } from "../en-US/update.ts";

export const update: typeof english = {
  "command.checkForUpdates": "Rechercher des mises à jour…",
  "update.updates": "Mises à jour",
  "update.daily": "Rechercher les mises à jour chaque jour",
  "update.daily.hint": "Rien n’est installé sans votre accord.",
  "update.title": "La version {version} est disponible",
  "update.available": "La version {version} est disponible.",
  "update.notes": "Nouveautés",
  "update.show": "Afficher",
  "update.later": "Plus tard",
  "update.download": "Télécharger",
  "update.hide": "Continuer en arrière-plan",
  "update.restart": "Redémarrer et mettre à jour",
  "update.off":
    "Cette copie (version {current}) a été créée sans serveur de mises à jour et n’en recherche donc jamais.",
  "update.checking": "Recherche de mises à jour…",
  "update.newest": "Vous avez la dernière version, {current}.",
  "update.offered": "Vous avez la version {current}. Le téléchargement fait {size}.",
  "update.downloading": "Téléchargement : {done} sur {total}",
  "update.verifying": "Vérification du téléchargement…",
  "update.unpacking": "Décompression…",
  "update.ready":
    "La mise à jour est prête. Vos onglets seront rouverts et, si la nouvelle version ne démarre pas, celle-ci reviendra.",
  "update.restarting": "Redémarrage…",
  "update.waitForJobs": "Des fichiers sont en cours de traitement. La mise à jour pourra continuer ensuite.",
  "update.downloaded": "La mise à jour est prête à être installée.",
  "update.downloadFailed": "La mise à jour n’a pas pu être téléchargée.",
  "update.checkFailed": "La recherche quotidienne de mises à jour a échoué.",
  "update.arrived": "Mise à jour vers la version {version} effectuée.",
  "runtime.fellBack":
    "Le moteur d’exécution « {name} » n’a pas démarré sur cet ordinateur. Celui qui a été testé est utilisé à sa place.",
  "update.returned":
    "La version {version} n’a pas démarré, la version {current} est donc de retour. La mise à jour ne sera reproposée que si vous la recherchez.",
  "update.told.system":
    "Vous avez la version {current}. Mettez-la à jour avec le gestionnaire de paquets qui l’a installée.",
  "update.told.source": "Vous avez la version {current}. Mettez-la à jour comme elle a été installée, avec npm ou git.",
  "update.told.readOnly":
    "Vous avez la version {current}, dans un dossier où elle ne peut pas se remplacer. La personne qui l’a installée peut la mettre à jour.",
  "update.told.noPackage": "Vous avez la version {current}. La nouvelle n’a pas encore de paquet pour ce système.",
  "update.refused.insecure": "Les mises à jour ne passent que par https ; cette adresse a donc été refusée : {detail}",
  "update.refused.unreachable": "Le serveur de mises à jour est injoignable ({detail}). Vérifiez votre connexion.",
  "update.refused.status": "Le serveur de mises à jour a répondu par l’erreur {detail}. Réessayez plus tard.",
  "update.refused.bad-key":
    "Cette copie a été créée avec une clé publique non valide et ne peut pas vérifier les mises à jour.",
  "update.refused.signature":
    "La mise à jour ne porte pas la signature de l’éditeur et a été refusée. Rien n’a été modifié.",
  "update.refused.manifest":
    "La description de la mise à jour sur le serveur n’est pas valide ({detail}) et a été refusée.",
  "update.refused.older":
    "Le serveur propose la version {detail}, plus ancienne que votre {current} ; elle a été refusée.",
  "update.refused.truncated":
    "Le téléchargement s’est arrêté avant la fin. Un nouvel essai reprend là où il s’est arrêté.",
  "update.refused.oversized":
    "Le téléchargement dépasse la taille déclarée par l’éditeur et a été écarté. Rien n’a été modifié.",
  "update.refused.checksum":
    "Le téléchargement ne correspond pas à sa somme de contrôle et a été écarté. Rien n’a été modifié.",
  "update.refused.package":
    "Le téléchargement n’est pas un paquet utilisable de cette version ({detail}). Rien n’a été modifié.",
};
